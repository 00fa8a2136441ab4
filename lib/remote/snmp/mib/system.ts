import type { View } from "@/lib/config/view";
import { uptime } from "@/lib/features/boot/config";
import { identity, SOFTWARE, systemName } from "@/lib/features/identity/config";
import { MODELS } from "@/lib/hardware/models";
import { EXTREME, MIB_2 } from "../oid";
import { scalars } from "../tree";
import { counter32, integer, objectId, octets, timeTicks, truth } from "../values";

/** The datagrams that an agent has handled since it began to listen. */
export type MessageCounts = Record<"received" | "sent" | "badVersions" | "badCommunities" | "malformed", number>;

export interface AgentView extends View {
  readonly messages: MessageCounts;
}

/** One bit for each layer served: bridging, routing, and the transport and applications that manage the switch. */
const SERVICES = 2 + 4 + 8 + 64;

export const systemMib = [
  ...scalars<View>(`${MIB_2}.1`, {
    1: ({ config }) =>
      octets(`${MODELS[config.model].header} - Version ${SOFTWARE.version} by Release_Master ${SOFTWARE.built}`),
    2: ({ config }) => objectId(`${EXTREME}.2.${MODELS[config.model].product}`),
    3: ({ device, now }) => timeTicks(now - uptime.get(device).bootedAt),
    4: ({ config }) => octets(identity.get(config).sysContact),
    5: ({ config }) => octets(systemName(config)),
    6: ({ config }) => octets(identity.get(config).sysLocation),
    7: () => integer(SERVICES),
  }),
  ...scalars<AgentView>(`${MIB_2}.11`, {
    1: ({ messages }) => counter32(messages.received),
    2: ({ messages }) => counter32(messages.sent),
    3: ({ messages }) => counter32(messages.badVersions),
    4: ({ messages }) => counter32(messages.badCommunities),
    6: ({ messages }) => counter32(messages.malformed),
    30: () => truth(false), // snmpEnableAuthenTraps
  }),
];
