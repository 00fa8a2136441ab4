import type { TraceRequest } from "@/lib/network/reports/trace";

/** A request as it is typed, and as it stands in the page's address. The server checks it. */
export type TraceQuery = { readonly [Name in keyof TraceRequest]?: string | number };

/** The Path Trace page for a request, from the switch's own address on. */
export function tracePage({ from, to, protocol, port, frameSize }: TraceQuery, withDraft = false): string {
  const values = { from, to, protocol, port, frameSize, with: withDraft ? "draft" : undefined };
  const given = Object.entries(values).flatMap(([name, value = ""]) => (value === "" ? [] : [[name, `${value}`]]));
  return `statistics/path-trace?${new URLSearchParams(given)}`;
}
