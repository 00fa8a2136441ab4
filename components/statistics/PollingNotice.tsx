import type { ReactNode } from "react";
import type { Answer } from "../api/client";
import { useApi } from "../api/queries";
import { useSwitch } from "../switch/context";
import { formatMoment } from "../ui/format";
import { Notice, type NoticeKind } from "../ui/Notice";

type Status = Answer<"GET /api/switches/{name}/polling">;

/** Nothing for an emulated switch. */
export function usePolling(): Status | undefined {
  const { name, live } = useSwitch();
  const { data } = useApi("GET /api/switches/{name}/polling", { params: { name }, live: true, enabled: live });
  return live ? data : undefined;
}

const NOTICES: Partial<Record<Status["state"], [NoticeKind, string, ReactNode]>> = {
  noCommunity: [
    "information",
    "No SNMP community was given",
    "Links and port statistics are polled by SNMP. An administrator can add a read-only community to this switch's connection.",
  ],
  lostKey: [
    "error",
    "The stored SNMP community cannot be read",
    "The key that encrypted it is missing or has changed. An administrator can enter the community again.",
  ],
  starting: ["information", "Waiting for the first poll", "Rates follow from the second."],
  silent: [
    "warning",
    "The switch is not answering SNMP",
    "Check the community and SNMP port of its connection, and that its SNMP access and access profile let the console in.",
  ],
  noPorts: [
    "warning",
    "The switch answers SNMP, but lists none of these ports",
    "Check that its model and modules are right, and that the community may read the interface table.",
  ],
};

/** Says why a live switch has no port statistics, while it has none. */
export function PollingNotice() {
  const status = usePolling();
  const notice = status && NOTICES[status.state];
  if (!notice) return null;
  const [kind, title, advice] = notice;
  return (
    <Notice kind={kind} title={title}>
      {status.state === "silent" &&
        status.polledAt !== null &&
        `It last answered at ${formatMoment(status.polledAt)}. `}
      {advice}
    </Notice>
  );
}
