import { quote } from "@/lib/cli/tokens";
import type { Level } from "@/lib/config/view";
import type { Request } from "@/lib/remote/device/session";
import { verbOf } from "@/lib/switch/grammar";
import { blockAfter, type Statement } from "@/lib/switch/statement";

/** `local` concerns the operator's terminal, and stays in the console. After `reboot` the connection is gone. */
export type StepKind = "config" | "save" | "reboot" | "action" | "show" | "local";

/** One command as it goes to a real switch. */
export interface LiveStep {
  readonly kind: StepKind;
  /** Its place in the batch, from 1. */
  readonly line: number;
  readonly request: Request;
  /** As it was given. */
  readonly text: string;
  /** Without its secrets. */
  readonly shown: string;
  /** The password that it gives an account, in clear. */
  readonly sets?: { readonly account: string; readonly password: string };
}

/** The screens that hold no secret on any switch. The console logs in as an administrator, so the rest might. */
const FOR_USERS = new Set(
  "ports vlan fdb iparp iproute ipfdb ipconfig ipstats stpd edp eaps esrp igmp switch version memory slot".split(" "),
);

/** The keywords that a command always has, in full. */
export function keywordsOf({ parsed }: Statement): string {
  return parsed.phrase?.syntax.flatMap((item) => (item.kind === "keyword" ? [item.word] : [])).join(" ") ?? "";
}

export function kindOf(statement: Statement, level: Level): StepKind | undefined {
  const { parsed, line } = statement;
  // A later release has screens that the twin lacks.
  if (!parsed.ok) return level === "admin" && verbOf(line) === "show" ? "show" : undefined;
  const keywords = keywordsOf(statement);
  if (/^(logout|quit|exit|history|clipaging session)$/.test(keywords)) return "local";
  if (keywords === "show configuration" && level === "user") return "local";
  if (keywords === "save") return "save";
  if (keywords === "reboot" && parsed.args.date === undefined) return "reboot";
  if (keywords === "unconfigure switch") return parsed.args.all ? "reboot" : "config";
  return parsed.phrase.kind;
}

/** Why a command that the twin takes cannot go to a real switch. */
export function objection(statement: Statement, kind: StepKind, level: Level): string | undefined {
  const { line, block, parsed } = statement;
  const [verb = "", subject = ""] = keywordsOf(statement).split(" ");
  if (/\p{Cc}/u.test(line + block.join("").replaceAll("\t", "")))
    return "A tab or control character would act as a key on the switch. Remove it.";
  if (/(^|\s)\?/.test(line.replaceAll(/"[^"]*"/g, "")))
    return "A question mark outside quotes would ask the switch for help. Remove it.";
  const leavesPrompt = kind !== "config" && ["telnet", "ssh2", "scp2", "download"].includes(verb);
  if (leavesPrompt || (parsed.ok && verb === "ping" && parsed.args.continuous))
    return "The console cannot follow this command on a live switch. Log in to the switch yourself to run it.";
  if (kind === "show" && level === "user" && !FOR_USERS.has(subject))
    return "On a live switch this screen may hold secrets, so it needs an administrator.";
  const isUnfinished = kind === "config" && blockAfter(line, parsed)?.isComplete(block) === false;
  return isUnfinished ? "The lines that belong to this command are missing or not closed. Add them." : undefined;
}

/** A password goes through the switch's own questions, so that the switch hashes it and its log never holds it. */
function accountStep({ line, block, parsed }: Statement): Pick<LiveStep, "request" | "sets"> | undefined {
  if (!parsed.ok || parsed.args.encrypted) return undefined;
  const { name, level, given } = parsed.args as { name: string; level?: string; given?: string };
  const password = given ?? block[0]?.trim() ?? "";
  const sets = { account: name, password };
  // The dialogue would lose spaces round a password.
  if (password !== password.trim()) return { request: { line }, sets };
  const command = level ? `create account ${level} ${quote(name)}` : line;
  return { request: { line: command, block: [password, password], isPassword: true }, sets };
}

export function stepOf(statement: Statement, kind: StepKind, place: number, answerYes = false): LiveStep {
  const { line, block, text, parsed, redacted } = statement;
  const isAccount = /^(create|configure) account$/.test(keywordsOf(statement));
  const asksPassword = /^password/.test(blockAfter(line, parsed)?.prompts?.[0] ?? "");
  const { request, sets } = (isAccount && accountStep(statement)) || {
    request: { line, block, isPassword: asksPassword && parsed.ok && !parsed.args.encrypted },
  };
  const isExpected = answerYes || parsed.phrase?.confirm !== undefined;
  // Nothing but `save` itself ever says yes to saving.
  const agrees = (question: string) => (asksToSave(question) ? kind === "save" : isExpected);
  return {
    kind,
    line: place,
    request: { ...request, line: request.line.trim(), isShow: kind === "show", agrees },
    text,
    shown: (redacted ?? text).trim(),
    sets,
  };
}

/** The words of a command that its shown form leaves out. */
export function secretsOf({ text, shown }: LiveStep): string[] {
  const wordsOf = (line: string) => line.split(/[\s"]+/).filter(Boolean);
  const harmless = new Set(wordsOf(shown));
  return wordsOf(text).filter((word) => !harmless.has(word));
}

export function asksToSave(question: string): boolean {
  return /\bsave\b/i.test(question);
}
