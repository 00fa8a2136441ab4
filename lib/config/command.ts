import { parseSyntax, type Syntax } from "@/lib/cli/syntax";
import type { ValueType } from "@/lib/cli/value-type";
import type { PortList } from "@/lib/values/ports";
import type { Config } from "./config";
import type { Part } from "./feature";
import type { Transaction } from "./transaction";
import type { Area, Level, LogEntry, View } from "./view";

export interface User {
  readonly name: string;
  readonly level: Level;
  /** The switch account that the session logged in with. A console operator has none. */
  readonly account?: string;
}

/** All that a configuration command may touch. */
export interface ConfigContext {
  readonly config: Transaction;
  readonly user: User;
  /** The lines that followed the command, where it takes a block. */
  readonly lines: readonly string[];
  /** Random text for salting passwords. Absent when a file is read, so that one file always gives one configuration. */
  readonly entropy?: string;
  /** The running switch. Absent when a file is read or a plan is tried out. */
  readonly live?: ActionContext;
  print(text: string): void;
}

/** A file to move by TFTP. */
export type Transfer =
  | { readonly kind: "upload"; readonly host: string; readonly file: string; readonly text: string }
  | { readonly kind: "download"; readonly host: string; readonly file: string };

/** A command that transfers a file is run twice: to request the transfer, and then with what came of it. */
export type TransferStage = "request" | { readonly failure: string } | { readonly bytes: Uint8Array };

/** Something that a command asks of the world around the switch. */
export type Effect =
  | Transfer
  | { readonly kind: "reboot" | "logout" }
  | { readonly kind: "clearCounters"; readonly ports?: PortList; readonly meter?: string }
  | { readonly kind: "clearFlaps"; readonly neighbour: string; readonly prefixes: readonly string[] }
  | { readonly kind: "clearSession"; readonly id: number };

export function isTransfer(effect: Effect): effect is Transfer {
  return effect.kind === "upload" || effect.kind === "download";
}

/** What a show command or an action may touch. */
export interface ActionContext extends View, ConfigContext {
  readonly config: Transaction;
  readonly device: Transaction;
  /** This terminal's own state. */
  readonly session: {
    readonly history: readonly string[];
    paging?: boolean;
    /** Present while a port display is live: how often Space has been pressed. */
    readonly screen?: number;
  };
  /** Absent where there is no console to make a transfer. */
  readonly transfer?: TransferStage;
  effect(effect: Effect): void;
  writeLog(entry: Omit<LogEntry, "at">): void;
  /** Removes the log entries for which `keep` is false. */
  pruneLog(keep: (entry: LogEntry) => boolean): void;
  /** Copies the running configuration to an area. */
  save(area: Area): void;
  erase(area: Area): void;
  /** Replaces the running configuration; nonvolatile tables and the licence stay. */
  load(config: Config): void;
  /** Puts a file in place of the running configuration, or on top of it. Gives the file's `save` commands, to run last. */
  applyFile(bytes: Uint8Array, incremental: boolean): { readonly saves: readonly (() => void)[] };
  exportText(detail: boolean): string;
}

/** Lines that follow a command, such as a banner or a password typed twice. */
export interface Block {
  readonly secret?: boolean;
  /** What the terminal asks before each line. */
  readonly prompts?: readonly string[];
  /** True once `lines` holds the whole block, its closing line included. */
  isComplete(lines: readonly string[]): boolean;
  /** In a file, a block ends early at a line that is a command. */
  readonly endsAtCommand?: boolean;
  readonly examples: readonly (readonly string[])[];
}

type Types = Readonly<Record<string, ValueType<unknown, Config>>>;

export type ArgsOf<A extends Types> = {
  readonly [Name in keyof A]: A[Name] extends ValueType<infer T, Config> ? T : never;
};

/** Marks an argument that the syntax lets one leave out. */
export function maybe<T>(type: ValueType<T, Config>): ValueType<T | undefined, Config> {
  return type;
}

interface Declaration<A extends Types, Context> {
  readonly help: string;
  readonly args?: A;
  /** The least level that may use it: `user` for a show command, `admin` otherwise. */
  readonly level?: Level;
  /** The line itself tells of accounts or communities: user-level operators never see it. */
  readonly confidential?: boolean;
  /** A terminal keeps its tables on the screen and up to date. Space leads a `cycling` one to its next screen. */
  readonly display?: "live" | "cycling";
  block?(args: ArgsOf<A>): Block | undefined;
  /** Returns what to print. */
  run(context: Context, args: ArgsOf<A>): string | void;
}

interface ActionDeclaration<A extends Types> extends Declaration<A, ActionContext> {
  /** The question that a terminal asks first. */
  confirm?(context: ActionContext, args: ArgsOf<A>): string | undefined;
}

export interface Command extends ActionDeclaration<Types> {
  /** Only `config` commands are part of a configuration file. */
  readonly kind: "config" | "action" | "show";
  readonly syntax: Syntax;
  readonly args: Types;
  readonly level: Level;
  /** Another spelling of a command, which help leaves out. */
  readonly alias?: boolean;
}

/** Every command has the same properties in the same order, which keeps reading them quick. */
export function makeCommand(
  kind: Command["kind"],
  syntax: Syntax,
  declaration: ActionDeclaration<Types>,
  alias: boolean,
): Command {
  const {
    help,
    args = {},
    level = kind === "show" ? "user" : "admin",
    confidential,
    display,
    block,
    confirm,
    run,
  } = declaration;
  return { kind, syntax, alias, help, args, level, confidential, display, block, confirm, run };
}

/** One spelling or several, as a list. */
export function spellings(texts: string | readonly string[]): readonly string[] {
  return typeof texts === "string" ? [texts] : texts;
}

function declare<A extends Types>(
  kind: Command["kind"],
  syntaxes: string | readonly string[],
  declaration: ActionDeclaration<A>,
): Part {
  const commands = spellings(syntaxes).map((text, index) =>
    makeCommand(kind, parseSyntax(text), declaration as ActionDeclaration<Types>, index > 0),
  );
  return { commands };
}

/** A configuration command with a handler written by hand. Further syntaxes are other spellings of the first. */
export function command<A extends Types>(
  syntax: string | readonly string[],
  declaration: Declaration<A, ConfigContext>,
): Part {
  return declare("config", syntax, declaration);
}

/** A command that does something other than configure, such as `save` or `clear counters`. */
export function action<A extends Types>(syntax: string | readonly string[], declaration: ActionDeclaration<A>): Part {
  return declare("action", syntax, declaration);
}

export function show<A extends Types>(
  syntax: string | readonly string[],
  declaration: Declaration<A, ActionContext>,
): Part {
  return declare("show", syntax, declaration);
}
