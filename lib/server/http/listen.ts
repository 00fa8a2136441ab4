import { once } from "node:events";
import type { AddressInfo, Server } from "node:net";
import type { Address } from "@/lib/remote/listener";
import { refuse } from "@/lib/values/problem";

const LISTEN_FAULTS: Partial<Record<string, string>> = {
  EADDRINUSE: "something else is using that port. Pass another with --port",
  EACCES: "that port needs more privileges. Pass one above 1023 with --port",
  EADDRNOTAVAIL: "this machine has no such address. Check --host",
};

/** Gives the port that was bound. */
export async function listen(server: Server, { host, port }: Address): Promise<number> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    refuse(`Cannot listen on ${host}:${port}: ${LISTEN_FAULTS[code] ?? message}.`);
  }
  return (server.address() as AddressInfo).port;
}
