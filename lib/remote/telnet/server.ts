import type { Socket } from "node:net";
import { Tty } from "@/lib/switch/terminal/tty";
import { listenForVisits, MAX_CONNECTIONS, type Address, type Listener, type Reception, type Visit } from "../listener";
import { encodeText, SERVER, TelnetCodec } from "./codec";

function serve(socket: Socket, visit: Visit): void {
  const codec = new TelnetCodec(SERVER);
  let [isHeld, owesReplies] = [false, false];
  const regulate = () => void (isHeld || owesReplies ? socket.pause() : socket.resume());
  const tty = new Tty({
    send: (text) => new Promise((resolve) => socket.write(encodeText(text), () => resolve())),
    hold(held) {
      isHeld = held;
      regulate();
    },
  });

  socket.on("data", (chunk: Buffer) => {
    const { text, reply, window } = codec.decode(chunk);
    if (window) tty.resize(window.columns, window.rows);
    tty.receive(text);
    if (reply.length === 0 || !socket.writable) return;
    // A client that negotiates without reading must not pile up answers.
    owesReplies = !socket.write(reply);
    regulate();
  });
  socket.on("drain", () => {
    owesReplies = false;
    regulate();
  });
  socket.on("end", () => tty.endInput());

  socket.write(codec.start());
  void visit.shell(tty).then(() => {
    visit.end();
    socket.end();
  });
}

export function listenForTelnet(address: Address, receive: Reception): Promise<Listener> {
  const busy = `All ${MAX_CONNECTIONS} Telnet sessions are in use. Try again when one has ended.\r\n`;
  return listenForVisits(address, receive, { busy, allowHalfOpen: true, serve });
}
