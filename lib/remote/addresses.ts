import { isIPv4 } from "node:net";
import type { Ip } from "@/lib/values/ip";

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|\[?::1\]?)(:\d+)?$/i.test(host);
}

/** A socket that takes both families gives an IPv4 client's address in IPv6 form. */
export function unmapped(address: string): string {
  return address.replace(/^::ffff:/, "");
}

/** A client as an access profile knows it. Those list IPv4 addresses, so no IPv6 client but this machine has one. */
export function profileAddress(client: string): Ip | undefined {
  const address = client === "::1" ? "127.0.0.1" : unmapped(client);
  return isIPv4(address) ? address : undefined;
}
