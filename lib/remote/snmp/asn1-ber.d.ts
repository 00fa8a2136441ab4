/** The part of asn1-ber that is used here. It ships no types. */
declare module "asn1-ber" {
  /** Each method gives null if the data ends too soon, and throws at the wrong tag. */
  class BerReader {
    constructor(data: Buffer);
    /** The length of the contents of what was last read. */
    readonly length: number;
    readonly remain: number;
    peek(): number | null;
    readSequence(tag?: number): number | null;
    readInt(tag: number): number | null;
    readOID(): string | null;
    readString(tag: number, asBuffer: true): Buffer | null;
  }

  class BerWriter {
    constructor(options?: { size: number });
    readonly buffer: Buffer;
    startSequence(tag?: number): void;
    endSequence(): void;
    writeByte(byte: number): void;
    writeInt(value: number, tag?: number): void;
    writeOID(oid: string): void;
    writeBuffer(contents: Buffer, tag?: number): void;
  }

  const library: { BerReader: typeof BerReader; BerWriter: typeof BerWriter };
  export default library;
  export type { BerReader, BerWriter };
}
