import { BLOCK_BYTES, errorPacket, HEADER_BYTES, numberedPacket, OPCODES } from "../tftp/packets";
import { UdpServer } from "./udp";

/** A scripted TFTP server for one transfer at a time, with its files in memory. */
export class TftpStandIn extends UdpServer {
  readonly files = new Map<string, Buffer>();
  private file = "";
  private block = 0;

  override onPacket: UdpServer["onPacket"] = (packet, from) => {
    const answer = this.answerTo(packet);
    if (answer) this.send(answer, from);
  };

  answerTo(packet: Buffer): Buffer | undefined {
    const [opcode, number] = [packet.readUInt16BE(0), packet.readUInt16BE(2)];
    if (opcode === OPCODES.read || opcode === OPCODES.write) {
      [this.file = ""] = packet.toString("utf8", 2).split("\0");
      this.block = 0;
    }
    if (opcode === OPCODES.write) this.files.set(this.file, Buffer.alloc(0));
    const content = this.files.get(this.file);
    if (opcode === OPCODES.error) return undefined;
    if (!content) return errorPacket(1, "Not here");
    if (opcode === OPCODES.write) return numberedPacket(OPCODES.acknowledge, 0);
    if (opcode === OPCODES.data) {
      if (number > this.block) this.files.set(this.file, Buffer.concat([content, packet.subarray(HEADER_BYTES)]));
      return numberedPacket(OPCODES.acknowledge, (this.block = number));
    }
    const sent = opcode === OPCODES.read ? 0 : number;
    if (sent * BLOCK_BYTES > content.length) return undefined;
    return numberedPacket(OPCODES.data, sent + 1, content.subarray(sent * BLOCK_BYTES, (sent + 1) * BLOCK_BYTES));
  }
}
