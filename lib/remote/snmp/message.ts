import ber, { type BerReader, type BerWriter } from "asn1-ber";
import snmp from "net-snmp";
import { parseOid, type Oid } from "./oid";
import type { Value } from "./values";

// net-snmp's own agent needs every value in a tree beforehand and keeps its messages private, so they are read and
// written here, with the BER library that it uses.

const { ObjectType, PduType } = snmp;
const SEQUENCE = 0x30;
const LONGEST_OID = 128;

export interface Binding {
  readonly oid: Oid;
  readonly value: Value;
}

export interface Request {
  readonly version: 1 | 2;
  readonly community: Buffer;
  readonly type: number;
  readonly id: number;
  readonly nonRepeaters: number;
  readonly maxRepetitions: number;
  readonly bindings: readonly Binding[];
}

export interface Response {
  readonly bindings: readonly Binding[];
  /** The error status, and the position of the binding that caused it, from 1. */
  readonly error?: readonly [status: number, position: number];
}

function whole<T>(part: T | null): T {
  if (part === null) throw new Error("The message ends too soon.");
  return part;
}

function enter(reader: BerReader, tag?: number): number {
  const found = whole(reader.readSequence(tag));
  if (reader.length > reader.remain) throw new Error("The message is shorter than it says.");
  return found;
}

function readInteger(reader: BerReader): number {
  const value = whole(reader.readInt(ObjectType.Integer));
  if (!(Math.abs(value) < 2 ** 32)) throw new Error("An integer is out of range.");
  return value;
}

function readBinding(reader: BerReader): Binding {
  enter(reader, SEQUENCE);
  const oid = parseOid(whole(reader.readOID()));
  if (oid.length > LONGEST_OID || oid.some(Number.isNaN) || (oid[0] ?? 0) > 2) throw new Error("An OID is not valid.");
  const type = whole(reader.peek());
  return { oid, value: { type, content: whole(reader.readString(type, true)) } };
}

export function decodeRequest(datagram: Buffer): Request | "malformed" | "other version" {
  try {
    const reader = new ber.BerReader(datagram);
    enter(reader, SEQUENCE);
    const version = readInteger(reader) + 1;
    if (version !== 1 && version !== 2) return "other version";
    const community = whole(reader.readString(ObjectType.OctetString, true));
    const type = enter(reader);
    const [id, nonRepeaters, maxRepetitions] = [readInteger(reader), readInteger(reader), readInteger(reader)];
    enter(reader, SEQUENCE);
    const bindings: Binding[] = [];
    while (reader.remain > 0) bindings.push(readBinding(reader));
    return { version, community, type, id, nonRepeaters, maxRepetitions, bindings };
  } catch {
    return "malformed";
  }
}

function writeValue(writer: BerWriter, { type, content }: Value): void {
  if (typeof content === "number") return writer.writeInt(content, type);
  if (typeof content === "string") return writer.writeOID(content);
  if (content.length > 0) return writer.writeBuffer(content, type);
  writer.writeByte(type);
  writer.writeByte(0);
}

function writeBinding(writer: BerWriter, { oid, value }: Binding): void {
  writer.startSequence();
  writer.writeOID(oid.join("."));
  writeValue(writer, value);
  writer.endSequence();
}

/** The bytes that a binding takes in a message. */
export function sizeOf(binding: Binding): number {
  const writer = new ber.BerWriter({ size: 64 });
  writeBinding(writer, binding);
  return writer.buffer.length;
}

export function encodeResponse({ version, community, id }: Request, { bindings, error = [0, 0] }: Response): Buffer {
  const writer = new ber.BerWriter();
  writer.startSequence();
  writer.writeInt(version - 1);
  writeValue(writer, { type: ObjectType.OctetString, content: community });
  writer.startSequence(PduType.GetResponse);
  for (const number of [id, ...error]) writer.writeInt(number);
  writer.startSequence();
  for (const binding of bindings) writeBinding(writer, binding);
  writer.endSequence();
  writer.endSequence();
  writer.endSequence();
  return writer.buffer;
}
