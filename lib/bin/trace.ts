import { configsOf, parseLabFile } from "@/lib/network/lab-file";
import { converge } from "@/lib/network/network";
import { trace, type Trace, type TraceRequest } from "@/lib/network/reports/trace";
import { parseJsonFile } from "@/lib/values/json";
import { Refusal } from "@/lib/values/problem";
import { readText, UsageError } from "./files";

function networkIn(file: string) {
  const text = readText(file);
  try {
    const lab = parseLabFile(parseJsonFile(text));
    return converge(lab, configsOf(lab));
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(`${file}: ${error.message}`) : error;
  }
}

function asText({ outcome, hops, reason, reply }: Trace): string {
  const width = Math.max(0, ...hops.map((hop) => hop.switch.length));
  const lines = hops.map((hop, index) => `${`${index + 1}`.padStart(2)}  ${hop.switch.padEnd(width)}  ${hop.note}`);
  lines.push(`${outcome}: ${reason}.`);
  if (reply && reply.outcome !== "delivered") lines.push(`The reply does not get back: ${reply.reason}.`);
  return lines.join("\n");
}

/** A packet that is dropped is an answer, not a fault in the input. */
export function traceFile(
  file: string,
  from: string,
  to: string,
  { json, ...packet }: Pick<TraceRequest, "protocol" | "port"> & { json?: boolean },
): void {
  const network = networkIn(file);
  let result: Trace;
  try {
    result = trace(network, { from, to, ...packet });
  } catch (error) {
    throw error instanceof Refusal ? new UsageError(error.message) : error;
  }
  process.stdout.write(`${json ? JSON.stringify(result) : asText(result)}\n`);
}
