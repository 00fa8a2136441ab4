import snmp, { type Varbind } from "net-snmp";
import { socketTowards, type Peer } from "../udp";
import { IF_ENTRY, IFX_ENTRY } from "./oid";

const IF_ALIAS = `${IFX_ENTRY}.18`;
const [UP, DOWN] = [1, 2];

export interface LinkTrap {
  readonly isUp: boolean;
  readonly isEnabled: boolean;
  readonly ifIndex: number;
  readonly alias: string;
}

export interface TrapSender {
  readonly community: string;
  /** Standard is SNMPv1 with the ifIndex alone. Enhanced is v2c, with the port's state and description too. */
  readonly mode: "standard" | "enhanced";
  /** The switch's address, which a v1 trap carries. */
  readonly agentAddress: string;
  /** Hundredths of a second. */
  readonly upTime: number;
}

function variablesOf({ isUp, isEnabled, ifIndex, alias }: LinkTrap, mode: TrapSender["mode"]): Varbind[] {
  const column = (number: number, value: number) => ({
    oid: `${IF_ENTRY}.${number}.${ifIndex}`,
    type: snmp.ObjectType.Integer,
    value,
  });
  if (mode === "standard") return [column(1, ifIndex)];
  return [
    column(1, ifIndex),
    column(7, isEnabled ? UP : DOWN),
    column(8, isUp ? UP : DOWN),
    { oid: `${IF_ALIAS}.${ifIndex}`, type: snmp.ObjectType.OctetString, value: alias },
  ];
}

export async function sendLinkTraps(peer: Peer, sender: TrapSender, traps: readonly LinkTrap[]): Promise<void> {
  const { community, mode, agentAddress, upTime } = sender;
  // The library would lose the error if its own socket could not be opened, and never call back.
  const socket = await socketTowards(peer);
  const settings = {
    version: mode === "standard" ? snmp.Version1 : snmp.Version2c,
    trapPort: peer.port,
    dgramModule: { createSocket: () => socket },
  } as const;
  const session = snmp.createSession(peer.address, community, settings);
  // The library takes an uptime of 0 for none, and would send that of this process.
  const options = { agentAddr: agentAddress, upTime: upTime || 1 };
  try {
    for (const trap of traps) {
      const type = trap.isUp ? snmp.TrapType.LinkUp : snmp.TrapType.LinkDown;
      await new Promise<void>((resolve, reject) => {
        session.trap(type, variablesOf(trap, mode), options, (error) => (error ? reject(error) : resolve()));
      });
    }
  } finally {
    session.close();
  }
}
