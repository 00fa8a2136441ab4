import { createSocket, type Socket } from "node:dgram";
import { once } from "node:events";
import { isIPv6 } from "node:net";

/** An IPv4 address, never a name, and a UDP port. */
export interface Peer {
  readonly address: string;
  readonly port: number;
}

export const socketTypeFor = (address: string) => (isIPv6(address) ? "udp6" : "udp4");

/** Without an address it takes all of them. A socket that cannot be bound is closed. */
export async function bindOrClose(socket: Socket, port: number, address?: string): Promise<Socket> {
  try {
    await once(socket.bind(port, address), "listening");
  } catch (error) {
    socket.close();
    throw error;
  }
  return socket;
}

/** A socket for talking to this peer. It is open to the network only if the peer is out there. */
export function socketTowards({ address }: Peer): Promise<Socket> {
  return bindOrClose(createSocket("udp4"), 0, address.startsWith("127.") ? "127.0.0.1" : undefined);
}

export function sendDatagram(socket: Socket, packet: Uint8Array, { address, port }: Peer): Promise<void> {
  return new Promise((resolve, reject) =>
    socket.send(packet, port, address, (error) => (error ? reject(error) : resolve())),
  );
}
