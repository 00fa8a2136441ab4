import { REMOVED } from "@/lib/cli/parser";
import { DeviceFault } from "@/lib/remote/device/line";
import type { DeviceSession, Reply } from "@/lib/remote/device/session";
import type { CommandResult } from "@/lib/switch/execute";
import { asksToSave, secretsOf, type LiveStep } from "./steps";

/** A switch quotes the word that it stumbled on, and may echo a block. */
function withoutSecrets(output: string, step: LiveStep): string {
  const secrets = secretsOf(step);
  if (secrets.length === 0) return output;
  const escaped = secrets.map((word) => word.replaceAll(/[^\w]/g, (sign) => `[\\${sign}]`));
  return output.replaceAll(new RegExp(`(?<!\\w)(${escaped.join("|")})(?!\\w)`, "g"), REMOVED);
}

function complaintIn({ refusal, declined }: Reply, step: LiveStep): string | undefined {
  if (refusal) return `The switch refused line ${step.line}: ${refusal}`;
  if (!declined || asksToSave(declined)) return undefined;
  return `At line ${step.line} the switch asked "${declined}", and the console said no. To say yes, submit with "Answer yes" (answerYes).`;
}

/** Sends one command. A `DeviceFault` leaves its outcome in doubt. */
export async function exchange(session: DeviceSession, step: LiveStep): Promise<CommandResult> {
  const { line, request } = step;
  let hasAgreed = false;
  const agrees = (question: string) => (hasAgreed = request.agrees?.(question) ?? false);
  try {
    const reply = await session.send({ ...request, agrees });
    const complaint = complaintIn(reply, step);
    const output = withoutSecrets(reply.output, step);
    if (complaint === undefined) return { line, ok: true, output };
    const message = withoutSecrets(complaint, step);
    return { line, ok: false, output: reply.refusal ? output : `ERROR: ${message}`, message };
  } catch (error) {
    // A switch that restarts says no goodbye.
    if (step.kind === "reboot" && hasAgreed && error instanceof DeviceFault)
      return { line, ok: true, output: "The switch took the command and ended the connection." };
    throw error;
  }
}
