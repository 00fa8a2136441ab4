"use client";

import { Page } from "../frames/Page";
import { ReadingCard } from "../ip-statistics/ReadingCard";
import { onOffColumn, UP_COLUMN } from "../ip/columns";
import { useReading } from "../switch/context";

export function RedirectionStatisticsPage() {
  const rules = useReading("redirectStatus", { live: true });
  return (
    <Page refreshes>
      <ReadingCard
        title="Redirection rules"
        note="The best match first"
        rows={rules}
        columns={[
          { header: "Name", value: (row) => row.name },
          onOffColumn<{ enabled: boolean }>("State", (row) => row.enabled),
          { header: "Protocol", value: (row) => row.protocol },
          { header: "To", kind: "code", value: (row) => row.to },
          { header: "From", kind: "code", value: (row) => row.from },
          { header: "Redirected packets", kind: "number", value: (row) => row.packets },
        ]}
        empty="There are none. Add them under Configuration, Flow Redirection."
      />
      <ReadingCard
        title="Next hops"
        note="With all of a rule's next hops down, its traffic is routed as usual."
        rows={rules?.flatMap(({ name, nextHops }) => nextHops.map(({ ip, isUp }) => ({ name, ip, up: isUp })))}
        columns={[
          { header: "Address", kind: "code", value: (row) => row.ip },
          { header: "Rule", value: (row) => row.name },
          UP_COLUMN,
        ]}
        empty="No rule has a next hop."
      />
    </Page>
  );
}
