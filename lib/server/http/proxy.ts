import type { IncomingMessage } from "node:http";
import { BlockList, isIP, isIPv6 } from "node:net";
import { TLSSocket } from "node:tls";

const familyOf = (address: string) => (isIPv6(address) ? "ipv6" : "ipv4");

/** What the nearest proxy added. Anything before it was written by the client. */
function lastOf(header: string | string[] | undefined): string {
  return `${header ?? ""}`.split(",").at(-1)?.trim() ?? "";
}

/** The reverse proxy in front of the console, if there is one. Only its word is taken on where a request came from. */
export class ReverseProxy {
  private readonly addresses = new BlockList();
  readonly exists: boolean;

  constructor(addresses: readonly string[] = []) {
    for (const address of addresses) this.addresses.addAddress(address, familyOf(address));
    this.exists = addresses.length > 0;
  }

  clientOf(request: IncomingMessage): string {
    const forwarded = lastOf(request.headers["x-forwarded-for"]);
    return this.sent(request) && isIP(forwarded) ? forwarded : (request.socket.remoteAddress ?? "");
  }

  /** True if the client's own connection is encrypted. */
  isSecure(request: IncomingMessage): boolean {
    const { socket, headers } = request;
    if (socket instanceof TLSSocket || headers.origin?.startsWith("https:")) return true;
    return this.sent(request) && lastOf(headers["x-forwarded-proto"]) === "https";
  }

  private sent({ socket: { remoteAddress } }: IncomingMessage): boolean {
    return remoteAddress !== undefined && this.addresses.check(remoteAddress, familyOf(remoteAddress));
  }
}
