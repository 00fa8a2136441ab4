import { createServer } from "node:http";
import next from "next";
import type { Pages } from "./pages";

export async function nextPages({
  root,
  dev,
  host,
  port,
}: {
  root: string;
  dev: boolean;
  host: string;
  port: number;
}): Promise<Pages> {
  // Next attaches an upgrade listener to the server that it is given, and would close our sockets. This one never listens.
  const decoy = createServer();
  const app = next({ dev, dir: root, hostname: host, port, httpServer: decoy, quiet: !dev });
  await app.prepare();
  return {
    dev,
    handle: app.getRequestHandler(),
    upgrade: (request, socket, head) => void (dev ? decoy.emit("upgrade", request, socket, head) : socket.destroy()),
    close: () => app.close(),
  };
}
