import { createSocket, type RemoteInfo } from "node:dgram";
import { once } from "node:events";

/** A UDP server on loopback that keeps what it receives, and answers only if a test tells it to. */
export class UdpServer {
  readonly received: Buffer[] = [];
  readonly socket = createSocket("udp4");
  onPacket: (packet: Buffer, from: RemoteInfo) => void = () => undefined;

  get port(): number {
    return this.socket.address().port;
  }

  get texts(): string[] {
    return this.received.map((packet) => packet.toString());
  }

  async start(): Promise<this> {
    this.socket.on("message", (packet, from) => {
      this.received.push(packet);
      this.onPacket(packet, from);
    });
    await once(this.socket.bind(0, "127.0.0.1"), "listening");
    return this;
  }

  send(packet: Buffer, to: Pick<RemoteInfo, "address" | "port">): void {
    this.socket.send(packet, to.port, to.address);
  }

  close(): Promise<void> {
    return new Promise((resolve) => this.socket.close(resolve));
  }
}

export async function freeUdpPort(): Promise<number> {
  const server = await new UdpServer().start();
  const { port } = server;
  await server.close();
  return port;
}
