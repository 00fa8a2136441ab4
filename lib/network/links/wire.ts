import type { Config } from "@/lib/config/config";
import type { Alarm } from "@/lib/features/ports/alarms";
import { ports } from "@/lib/features/ports/config";
import type { ModuleId } from "@/lib/hardware/modules";
import type { Mac } from "@/lib/values/mac";
import type { Port } from "@/lib/values/ports";
import type { Cable, Host } from "../lab";

/** A switch as it stands in the lab. */
export interface Device {
  readonly name: string;
  readonly config: Config;
  readonly mac: Mac;
  readonly powered: boolean;
  /** The slots that do not hold what they are configured for. */
  readonly swapped: Map<number, ModuleId | null>;
  /** The ports that have something plugged in. */
  readonly ends: Map<Port, SwitchEnd>;
}

interface AnyEnd {
  readonly wire: Wire;
  duplex: "half" | "full";
}

export interface SwitchEnd extends AnyEnd {
  readonly device: Device;
  readonly host?: undefined;
  readonly port: Port;
  /** The port by which VLANs know this one. */
  readonly logical: Port;
  /** Why the port passes no frames even if it has a link. */
  idle?: string;
  /** What a port that is not Ethernet finds wrong with its line. */
  alarms?: readonly Alarm[];
  /** How often each alarm has been raised, by its code. */
  raised?: Readonly<Record<string, number>>;
}

export interface HostEnd extends AnyEnd {
  readonly device?: undefined;
  readonly host: Host;
  readonly idle?: undefined;
}

export type End = SwitchEnd | HostEnd;

/** Written out field by field: spreading would give every end a shape of its own, which slows every walk. */
function switchEnd(wire: Wire, { device, port, logical }: Omit<SwitchEnd, keyof AnyEnd>): SwitchEnd {
  return { wire, duplex: "full", device, host: undefined, port, logical, idle: undefined, alarms: undefined };
}

/** A cable between two switches, or between a switch and a host. */
export class Wire {
  readonly near: SwitchEnd;
  readonly far: End;
  /** Why there is no link. */
  down: string | undefined;
  /** The same, where the cause is that the two ends cannot agree. */
  mismatch: string | undefined;
  /** True while the link is down only because it is the spare of a redundant pair. */
  standby = false;
  /** In Mb/s. */
  speed = 0;

  constructor(
    readonly entry: Cable | Host,
    near: Omit<SwitchEnd, keyof AnyEnd>,
    far: Omit<SwitchEnd, keyof AnyEnd> | Omit<HostEnd, keyof AnyEnd>,
  ) {
    this.near = switchEnd(this, near);
    this.far = far.device ? switchEnd(this, far) : { wire: this, duplex: "full", device: undefined, host: far.host };
  }

  /** Why frames do not get across, if they do not. */
  get fault(): string | undefined {
    return this.down ?? this.near.idle ?? this.far.idle;
  }

  get duplexMismatch(): boolean {
    return !this.down && this.near.duplex !== this.far.duplex;
  }
}

export function peerOf(end: End): End {
  return end === end.wire.near ? end.wire.far : end.wire.near;
}

/** True if the port has a link and is willing to use it. */
export function isLive(end: End): boolean {
  return !end.wire.down && !end.idle;
}

export function takesJumbo({ device, port }: SwitchEnd): boolean {
  return ports.get(device.config, port).jumbo;
}

/** True if loopback detection has shut the port, because its cable leads back to the same switch. */
export function isShutByLoop(end: SwitchEnd): boolean {
  return (
    !end.wire.down && peerOf(end).device === end.device && ports.get(end.device.config, end.port).loopbackDetection
  );
}

/** `port 49 of floor2`, or a host's name. */
export function describeEnd(end: End): string {
  return end.device ? `port ${end.port} of ${end.device.name}` : end.host.name;
}

/** `floor2/49`, or a host's name. */
export function labelOf(end: End): string {
  return end.device ? `${end.device.name}/${end.port}` : end.host.name;
}
