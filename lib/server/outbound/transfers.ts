import { isTransfer, type Transfer, type TransferStage } from "@/lib/config/command";
import { Refusal } from "@/lib/values/problem";
import type { Batch, Committed } from "../work/updates";
import type { Gate } from "./gate";

const MIXED = "A TFTP transfer cannot be undone with the rest of a batch. Send it as a batch of its own.";

/** Gives nothing for a dry run that would have gone ahead. */
async function carryOut(gate: Gate, transfer: Transfer, dryRun = false): Promise<TransferStage | undefined> {
  const { host, file } = transfer;
  try {
    gate.tftpServer(host);
    if (dryRun) return undefined;
    if (transfer.kind === "download") return { bytes: await gate.download(host, file) };
    const bytes = Buffer.from(transfer.text);
    await gate.upload(host, file, bytes);
    return { bytes };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { failure: `Cannot ${transfer.kind} ${file}. ${error.message}` };
  }
}

/**
 * Runs a batch that may ask for a TFTP transfer. If it does, that run stores nothing; the transfer is made between
 * turns, and the command is run again with its result, on the switch as it is by then.
 */
export async function runWithTransfer(
  gate: Gate,
  batch: Batch,
  run: (batch: Batch) => Promise<Committed>,
): Promise<Committed> {
  const first = await run({ ...batch, transfer: "request" });
  const request = first.effects.find(isTransfer);
  if (!request) return first;
  if (first.results.length > 1) return run({ ...batch, transfer: { failure: MIXED } });

  const transfer = await carryOut(gate, request, batch.dryRun);
  if (!transfer) return first;
  // An upload that has been made is not stale, whatever has changed since.
  return run({ ...batch, transfer, ...(request.kind === "upload" ? { baseRevision: undefined } : { origin: "tftp" }) });
}
