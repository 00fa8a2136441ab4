import { createSocket, type Socket } from "node:dgram";
import { once } from "node:events";

/** An IPv4 address, never a name, and a UDP port. */
export interface Peer {
  readonly address: string;
  readonly port: number;
}

/** A socket for talking to this peer. It is open to the network only if the peer is out there. */
export async function socketTowards({ address }: Peer): Promise<Socket> {
  const socket = createSocket("udp4");
  try {
    await once(socket.bind(0, address.startsWith("127.") ? "127.0.0.1" : undefined), "listening");
  } catch (error) {
    socket.close();
    throw error;
  }
  return socket;
}

export function sendDatagram(socket: Socket, packet: Uint8Array, { address, port }: Peer): Promise<void> {
  return new Promise((resolve, reject) =>
    socket.send(packet, port, address, (error) => (error ? reject(error) : resolve())),
  );
}
