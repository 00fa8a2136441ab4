import { useQuery } from "@tanstack/react-query";
import { RefreshCw } from "lucide-react";
import { api } from "../api/client";
import { useIsAdmin } from "../api/queries";
import type { PlacedPage } from "../frames/navigation";
import { Page } from "../frames/Page";
import { useSwitch } from "../switch/context";
import { Button } from "../ui/Button";
import { Card } from "../ui/Card";
import { Code } from "../ui/Code";
import { formatMoment } from "../ui/format";
import { Notice } from "../ui/Notice";

/** By the page's slug. */
const FOR_ANYONE: Partial<Record<string, string>> = {
  switch: "show switch",
  fdb: "show fdb",
  vlans: "show vlan",
  "spanning-tree": "show stpd",
  "ip-arp": "show iparp",
  "ip-configuration": "show ipconfig",
  "ip-route": "show iproute",
  "ip-statistics": "show ipstats",
  multicast: "show igmp snooping",
  eaps: "show eaps",
  esrp: "show esrp",
};

/** These may hold secrets. */
const FOR_ADMINISTRATORS: Partial<Record<string, string>> = {
  "event-log": "show log",
  rip: "show rip",
  ospf: "show ospf",
  isis: "show isis",
  bgp: "show bgp",
  vrrp: "show vrrp",
};

/** Each look is a login to the switch, so it is made when the page opens and on request, and never on a timer. */
function Screen({ command }: { command: string }) {
  const { name } = useSwitch();
  const { data, error, isFetching, refetch } = useQuery({
    queryKey: ["device screen", name, command],
    queryFn: () => api("GET /api/switches/{name}/live/screen", { params: { name }, query: { command } }),
    staleTime: "static",
    gcTime: 0,
  });
  const again = (
    <Button icon={RefreshCw} isDisabled={isFetching} onPress={() => refetch()}>
      Ask again
    </Button>
  );
  const note = isFetching ? "Asking the switch…" : data && `As the switch printed it at ${formatMoment(data.at)}.`;
  return (
    <Card title={command} note={note} actions={again}>
      {error && <Notice kind="error">{error.message}</Notice>}
      {data && <Code label={`Output of ${command}`}>{data.output.replace(/^\n+/, "") || "It printed nothing."}</Code>}
    </Card>
  );
}

/** Stands in for a statistics page whose figures the emulator computes. */
export function DeviceScreens({ page: { slug } }: { page: PlacedPage }) {
  const isAdmin = useIsAdmin();
  const command = FOR_ANYONE[slug] ?? (isAdmin ? FOR_ADMINISTRATORS[slug] : undefined);
  if (slug === "topology" || slug === "path-trace")
    return (
      <Page>
        <Notice kind="information" title="The lab is not available for a live switch">
          It holds only emulated switches. To try this configuration there, clone the switch and cable the copy.
        </Notice>
      </Page>
    );
  return (
    <Page>
      <Notice kind="information" title="These figures are not available for a live switch">
        The emulator computes them, and nothing simulated is shown for a real switch.{" "}
        {command ? "Below is the switch's own screen." : "The terminal sends show commands to the switch itself."}
      </Notice>
      {command && <Screen command={command} />}
    </Page>
  );
}
