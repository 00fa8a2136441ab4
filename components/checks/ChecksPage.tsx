"use client";

import { count } from "@/lib/values/wording";
import { useApi } from "../api/queries";
import { useDraft } from "../draft/DraftProvider";
import { Page } from "../frames/Page";
import { useSwitch } from "../switch/context";
import { Empty } from "../ui/Card";
import { Notice } from "../ui/Notice";
import { FindingList } from "./FindingList";

export function ChecksPage() {
  const { name } = useSwitch();
  const { edits } = useDraft();
  const { data, error } = useApi("POST /api/switches/{name}/checks", {
    params: { name },
    body: { edits },
    acrossLab: true,
  });
  if (!data) return <Page>{error && <Notice kind="error">{error.message}</Notice>}</Page>;

  const withChange = (change: (typeof data)[number]["change"]) => data.filter((each) => each.change === change);
  const [added, cleared, standing] = [withChange("added"), withChange("cleared"), withChange(null)];
  const [across, own] = [standing.filter((each) => each.switches), standing.filter((each) => !each.switches)];
  const risks = count(added.length + standing.length, "risk");
  const note =
    edits.length === 0
      ? `${risks} in the running configuration`
      : `${risks} with your draft, which adds ${added.length || "none"} and clears ${cleared.length || "none"}`;

  return (
    <Page note={note}>
      {added.length > 0 && (
        <FindingList title="Added by your draft" note="These appear if you submit." findings={added} />
      )}
      <FindingList title="On this switch" note="The worst come first." findings={own}>
        <Empty>No {added.length + cleared.length > 0 && "other "}check finds a risk in this configuration.</Empty>
      </FindingList>
      <FindingList title="Across cables" note="What shows only when both ends are compared." findings={across}>
        <Empty>
          {added.some((each) => each.switches) ? "Nothing else" : "Nothing"} in the lab disagrees with this switch.
        </Empty>
      </FindingList>
      {cleared.length > 0 && (
        <FindingList title="Cleared by your draft" note="These go once you submit." findings={cleared} />
      )}
    </Page>
  );
}
