import snmp from "net-snmp";
import type { Ip } from "@/lib/values/ip";
import type { Mac } from "@/lib/values/mac";
import { parseOid } from "./oid";

const { ObjectType } = snmp;

/** A value with its BER tag. A number is written as an integer, text as an OID, and a buffer as it is. */
export interface Value {
  readonly type: number;
  readonly content: number | string | Buffer;
}

const WRAP = 2 ** 32;

export const integer = (value: number): Value => ({ type: ObjectType.Integer, content: value });
export const truth = (value: boolean): Value => integer(value ? 1 : 2);
export const objectId = (oid: string): Value => ({ type: ObjectType.OID, content: oid });

export function octets(content: string | readonly number[]): Value {
  const bytes = typeof content === "string" ? Buffer.from(content) : Buffer.from(content);
  return { type: ObjectType.OctetString, content: bytes };
}

/** The bytes of a MAC address, or of anything else that is written in hexadecimal pairs. */
export function bytesOf(pairs: Mac): number[] {
  return pairs.split(":").map((pair) => Number.parseInt(pair, 16));
}

export const macAddress = (mac: Mac): Value => octets(bytesOf(mac));
export const ipAddress = (ip: Ip): Value => ({ type: ObjectType.IpAddress, content: Buffer.from(parseOid(ip)) });

/** It stops at its highest value. */
export function gauge(value: number): Value {
  return { type: ObjectType.Gauge, content: Math.min(Math.round(value), WRAP - 1) };
}

export function timeTicks(milliseconds: number): Value {
  return { type: ObjectType.TimeTicks, content: Math.floor(Math.max(milliseconds, 0) / 10) % WRAP };
}

export function counter32(count: number): Value {
  return { type: ObjectType.Counter, content: Math.floor(count) % WRAP };
}

export function counter64(count: number): Value {
  return { type: ObjectType.Counter64, content: Math.floor(count) % WRAP ** 2 };
}

const exception = (type: number): Value => ({ type, content: Buffer.alloc(0) });

export const NO_SUCH_OBJECT = exception(ObjectType.NoSuchObject);
export const NO_SUCH_INSTANCE = exception(ObjectType.NoSuchInstance);
export const END_OF_MIB = exception(ObjectType.EndOfMibView);

export const isException = ({ type }: Value): boolean => type >= ObjectType.NoSuchObject;

/** SNMPv1 has neither exceptions nor 64-bit counters. */
export const fitsVersion1 = (value: Value): boolean => !isException(value) && value.type !== ObjectType.Counter64;
