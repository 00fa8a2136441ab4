import type { Socket } from "node:net";
import { clientRole, encodeText, TelnetCodec } from "../telnet/codec";
import { endsOf, WINDOW, type Line, type Listener } from "./line";

/** The switch echoes and starts the negotiation; this end only answers. */
export function openTelnet(socket: Socket, listener: Listener): Line {
  const codec = new TelnetCodec(clientRole(WINDOW));
  socket.on("close", listener.closed).on("data", (chunk: Buffer) => {
    const { text, reply } = codec.decode(chunk);
    if (reply.length > 0) socket.write(reply);
    if (text !== "") listener.text(text);
  });
  return { ends: endsOf(socket), write: (text) => socket.write(encodeText(text)), close: () => socket.destroy() };
}
