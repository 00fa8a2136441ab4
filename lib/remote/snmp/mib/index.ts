import type { View } from "@/lib/config/view";
import { inOrder, mibOf, type Mib } from "../tree";
import { bridgeMib } from "./bridge";
import { ethernetMib } from "./ethernet";
import { extremeEdpMib } from "./extreme-edp";
import { extremeFdbMib } from "./extreme-fdb";
import { extremeSystemMib } from "./extreme-system";
import { extremeVlanMib } from "./extreme-vlan";
import { interfacesMib } from "./interfaces";
import { ipMib } from "./ip";
import { systemMib, type AgentView, type MessageCounts } from "./system";

const COLUMNS = inOrder<AgentView>([
  ...systemMib,
  ...interfacesMib,
  ...ipMib,
  ...ethernetMib,
  ...bridgeMib,
  ...extremeSystemMib,
  ...extremeVlanMib,
  ...extremeEdpMib,
  ...extremeFdbMib,
]);

/** Everything that an emulated switch serves, from the readings of one view. */
export function switchMib(view: View, messages: MessageCounts): Mib {
  return mibOf(COLUMNS, { ...view, messages });
}
