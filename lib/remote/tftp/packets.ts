export const OPCODES = { read: 1, write: 2, data: 3, acknowledge: 4, error: 5 } as const;
export const BLOCK_BYTES = 512;
export const HEADER_BYTES = 4;

/** Block numbers have 16 bits, and go on from 0 after the last. */
export const onTheWire = (block: number) => block % 0x10000;

const ERRORS: Partial<Record<number, string>> = {
  1: "it has no such file. Some servers also take uploads only to a file that exists",
  2: "it denies access to that file. Check the file's permissions there",
  3: "its disk is full, or the file is too large for it",
  4: "it does not allow that operation",
  5: "it does not know this transfer",
  6: "the file exists already. Choose another name",
  7: "it knows no such user",
};

export function requestPacket(opcode: number, file: string): Buffer {
  return Buffer.concat([Buffer.from([0, opcode]), Buffer.from(`${file}\0octet\0`)]);
}

/** Data, an acknowledgement or an error: an opcode, a number, and whatever follows. */
export function numberedPacket(opcode: number, number: number, rest: Uint8Array = Buffer.alloc(0)): Buffer {
  const packet = Buffer.concat([Buffer.from([0, opcode, 0, 0]), rest]);
  packet.writeUInt16BE(onTheWire(number), 2);
  return packet;
}

export function errorPacket(code: number, message: string): Buffer {
  return numberedPacket(OPCODES.error, code, Buffer.from(`${message}\0`));
}

/** The server's own words go to a terminal, so only printable ones are kept. */
export function describeError(packet: Buffer): string {
  const said = packet
    .toString("latin1", HEADER_BYTES, HEADER_BYTES + 120)
    .replaceAll(/[^ -~]+/g, " ")
    .trim();
  const meaning = ERRORS[packet.readUInt16BE(2)];
  return `The server refused${meaning ? `: ${meaning}` : ""}.${said && ` It said "${said}".`}`;
}
