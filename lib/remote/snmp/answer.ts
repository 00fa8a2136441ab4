import snmp from "net-snmp";
import { encodeResponse, sizeOf, type Binding, type Request, type Response } from "./message";
import type { Mib } from "./tree";
import { END_OF_MIB, fitsVersion1 } from "./values";

const { ErrorStatus, PduType } = snmp;

/** What one Ethernet frame carries over UDP. */
export const LARGEST_DATAGRAM = 1472;

/** The lengths of the three enclosing sequences each grow by up to two bytes as a response fills. */
const LENGTH_GROWTH = 6;

function* bulk(mib: Mib, { bindings, nonRepeaters, maxRepetitions }: Request): Generator<Binding> {
  const singles = Math.max(nonRepeaters, 0);
  for (const { oid } of bindings.slice(0, singles)) yield mib.next(oid);
  const row = bindings.slice(singles);
  for (let round = 0; round < maxRepetitions && row.some(({ value }) => value !== END_OF_MIB); round++) {
    for (const [at, { oid }] of row.entries()) yield (row[at] = mib.next(oid));
  }
}

function* each(mib: Mib, { type, version, bindings }: Request): Generator<Binding> {
  for (const { oid } of bindings) {
    if (type === PduType.GetRequest) yield { oid, value: mib.get(oid) };
    else yield mib.next(oid, version === 1 ? fitsVersion1 : undefined);
  }
}

/** As many as one datagram holds. The rest are never worked out. */
function fill(request: Request, wanted: Iterable<Binding>): Binding[] {
  let room = LARGEST_DATAGRAM - LENGTH_GROWTH - encodeResponse(request, { bindings: [] }).length;
  const bindings: Binding[] = [];
  for (const binding of wanted) {
    room -= sizeOf(binding);
    if (room < 0) break;
    bindings.push(binding);
  }
  return bindings;
}

/** An error repeats the request's bindings. */
export function refusal(request: Request, status: number, position: number): Response {
  const bindings = fill(request, request.bindings);
  if (bindings.length < request.bindings.length) return { bindings: [], error: [ErrorStatus.TooBig, 0] };
  return { bindings, error: [status, Math.min(position, bindings.length)] };
}

/** The answer of a read-only agent, by RFC 3416 and, for version 1, RFC 3584. Nothing if this is not a request. */
export function answer(mib: Mib, request: Request): Response | undefined {
  const { type, version } = request;
  if (type === PduType.SetRequest)
    return refusal(request, version === 1 ? ErrorStatus.NoSuchName : ErrorStatus.NotWritable, 1);
  if (type === PduType.GetBulkRequest && version === 2) return { bindings: fill(request, bulk(mib, request)) };
  if (type !== PduType.GetRequest && type !== PduType.GetNextRequest) return undefined;

  const bindings = fill(request, each(mib, request));
  const missing = version === 1 ? bindings.findIndex(({ value }) => !fitsVersion1(value)) : -1;
  if (missing >= 0) return refusal(request, ErrorStatus.NoSuchName, missing + 1);
  if (bindings.length === request.bindings.length) return { bindings };
  return version === 1 ? refusal(request, ErrorStatus.TooBig, 0) : { bindings: [], error: [ErrorStatus.TooBig, 0] };
}
