import type { Ip } from "./ip";

/** What an emulated switch can send, by the UDP port that it normally goes to. */
export const STANDARD_PORTS = { syslog: 514, trap: 162, tftp: 69 } as const;

export type Service = keyof typeof STANDARD_PORTS;

/** Somewhere that an administrator lets emulated switches send to. */
export interface Destination {
  readonly service: Service;
  readonly address: Ip;
  readonly port: number;
}

/**
 * Where something that a configuration addresses really goes, if anywhere. The port that it asks for only chooses
 * among those allowed at that address.
 */
export function destinationFor(
  allowed: readonly Destination[],
  service: Service,
  address: string,
  port: number = STANDARD_PORTS[service],
): Destination | undefined {
  const matching = allowed.filter((each) => each.service === service && each.address === address);
  return matching.find((each) => each.port === port) ?? matching[0];
}
