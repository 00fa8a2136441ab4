import type { RemoteInfo, Socket } from "node:dgram";
import { Refusal } from "@/lib/values/problem";
import { sendDatagram, type Peer } from "../udp";
import { describeError, errorPacket, HEADER_BYTES, onTheWire, OPCODES } from "./packets";

const UNKNOWN_TRANSFER = 5;

export interface Patience {
  /** How long to wait before sending a packet again. */
  readonly retryMs: number;
  /** How often a packet is sent before giving up. */
  readonly tries: number;
  /** Ends the transfer early. */
  readonly signal?: AbortSignal;
}

/** One transfer's lockstep: each packet is sent until the one that should follow it arrives. */
export class Exchange {
  /** The port that the server answers from, which is its transfer id. */
  private transferPort: number | undefined;

  constructor(
    private readonly socket: Socket,
    private readonly server: Peer,
    private readonly patience: Patience,
  ) {}

  /** Gives the body of the answer. A repeated answer is ignored: replying to it would double every later packet. */
  async ask(packet: Buffer, opcode: number, block: number): Promise<Buffer> {
    const { socket } = this;
    const { retryMs, tries, signal } = this.patience;
    let finish = () => {};
    return new Promise<Buffer>((resolve, reject) => {
      const fail = (message: string) => reject(new Refusal(message));
      const broken = ({ code }: NodeJS.ErrnoException) => fail(`The server cannot be reached (${code}).`);
      const stopped = () => fail("The transfer took too long, or the console is stopping. Try again.");
      let triesLeft = tries;
      const send = () => (triesLeft-- > 0 ? void this.tell(packet).catch(broken) : fail(this.silence()));
      const hear = (answer: Buffer, from: RemoteInfo) => {
        if (!this.belongs(answer, from)) return;
        const [kind, number] = [answer.readUInt16BE(0), answer.readUInt16BE(2)];
        if (kind === OPCODES.error) return fail(describeError(answer));
        if (kind !== opcode || number !== onTheWire(block)) return;
        this.transferPort = from.port;
        resolve(answer.subarray(HEADER_BYTES));
      };
      if (signal?.aborted) return stopped();

      const timer = setInterval(send, retryMs);
      socket.on("message", hear).on("error", broken);
      signal?.addEventListener("abort", stopped);
      finish = () => {
        clearInterval(timer);
        socket.off("message", hear).off("error", broken);
        signal?.removeEventListener("abort", stopped);
      };
      send();
    }).finally(() => finish());
  }

  /** Sends a packet that has no answer. */
  tell(packet: Buffer, port = this.transferPort ?? this.server.port): Promise<void> {
    return sendDatagram(this.socket, packet, { address: this.server.address, port });
  }

  /** A second transfer, started by a repeated request, is told to stop. Another host is told nothing at all. */
  private belongs(packet: Buffer, { address, port }: RemoteInfo): boolean {
    if (address !== this.server.address || packet.length < HEADER_BYTES) return false;
    if (port === (this.transferPort ?? port)) return true;
    if (packet.readUInt16BE(0) !== OPCODES.error)
      this.tell(errorPacket(UNKNOWN_TRANSFER, "Unknown transfer ID"), port).catch(() => undefined);
    return false;
  }

  private silence(): string {
    return this.transferPort === undefined
      ? `No TFTP server answered on port ${this.server.port}. Check that it runs, and that no firewall is in the way.`
      : "The server stopped answering midway. Try again.";
  }
}
