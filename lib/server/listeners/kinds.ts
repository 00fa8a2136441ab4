import type { Config } from "@/lib/config/config";
import { permits } from "@/lib/features/access-profiles/permits";
import { sshServer, telnetServer, type ServiceTable } from "@/lib/features/management/config";
import { snmp as snmpSettings } from "@/lib/features/snmp/config";
import { profileAddress } from "@/lib/remote/addresses";
import type { Address, Listener, Reception } from "@/lib/remote/listener";
import { listenSnmp } from "@/lib/remote/snmp/agent";
import { listenForSsh } from "@/lib/remote/ssh/server";
import { listenForTelnet } from "@/lib/remote/telnet/server";
import type { Services } from "../services";
import { SwitchVisit } from "./visit";

export const KIND_NAMES = ["telnet", "ssh", "snmp"] as const;
export type KindName = (typeof KIND_NAMES)[number];

/** Where a listener is to open, and for which switch. */
export interface Place extends Address {
  readonly switchId: number;
  /** Ask at each connection or request. False while the switch is off, the service disabled, or exposure unsafe. */
  answers(): boolean;
  readonly loginMs?: number;
}

export interface Kind {
  readonly label: string;
  /** The command that makes the switch answer. */
  readonly enable: string;
  isEnabled(config: Config): boolean;
  /** The access profile that limits who is answered. */
  profile(config: Config): string | null;
  /** Rejects with the system's error if it cannot bind. */
  open(services: Services, place: Place): Promise<Listener>;
}

export type Kinds = Partial<Record<KindName, Kind>>;

export function permitsClient(config: Config, profile: string | null, from: string): boolean {
  const address = profileAddress(from);
  return profile === null || (address !== undefined && permits(config, profile, address));
}

function reception(services: Services, place: Place, type: "telnet" | "ssh2", table: ServiceTable): Reception {
  const { switchId, loginMs } = place;
  return (from) => {
    function isAdmitted(): boolean {
      if (!place.answers()) return false;
      const { config } = services.fleet.get(switchId).state;
      return permitsClient(config, table.get(config).profile, from);
    }
    return isAdmitted() ? new SwitchVisit(services, { switchId, type, from, isAdmitted, loginMs }) : undefined;
  };
}

function governedBy(table: ServiceTable): Pick<Kind, "isEnabled" | "profile"> {
  return { isEnabled: (config) => table.get(config).enabled, profile: (config) => table.get(config).profile };
}

const telnet: Kind = {
  label: "Telnet",
  enable: "enable telnet",
  ...governedBy(telnetServer),
  open: (services, place) => listenForTelnet(place, reception(services, place, "telnet", telnetServer)),
};

const ssh: Kind = {
  label: "SSH2",
  enable: "enable ssh2",
  ...governedBy(sshServer),
  async open(services, place) {
    const { privateKey } = await services.listeners.hostKeys.obtain(place.switchId);
    return listenForSsh(place, privateKey, reception(services, place, "ssh2", sshServer));
  },
};

const snmp: Kind = {
  label: "SNMP",
  enable: "enable snmp access",
  isEnabled: (config) => snmpSettings.get(config).access,
  profile: (config) => snmpSettings.get(config).readProfile,
  open({ fleet, report }, { switchId, host, port, answers }) {
    const view = () => (answers() ? fleet.view(fleet.get(switchId).state.name, "user") : undefined);
    return listenSnmp({ host, port, view, report });
  },
};

export const KINDS: Kinds = { telnet, ssh, snmp };
