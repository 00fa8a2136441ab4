import type { Config } from "@/lib/config/config";
import { exportText } from "@/lib/switch/export";
import { schema } from "@/lib/switch/features";
import { importLines, type Imported } from "@/lib/switch/import";
import { plan } from "@/lib/switch/plan";
import type { Queries } from "./database";

/** Opening a switch replays at most this many revisions. */
const SNAPSHOT_EVERY = 50;

export type Origin =
  | "created"
  | "console"
  | "terminal"
  | "telnet"
  | "ssh"
  | "tftp"
  | "device"
  | "api"
  | "download"
  | "schedule"
  | "revert";

export interface Change {
  readonly author: string;
  readonly origin: Origin;
  readonly at: number;
  /** As they were given, without their secrets. */
  readonly commands: readonly string[];
}

export interface Revision extends Change {
  readonly number: number;
}

export async function addRevision(
  queries: Queries,
  switchId: number,
  revision: Revision,
  before: Config | undefined,
  after: Config,
): Promise<void> {
  const { steps = [], impossible = [] } = before ? plan(before, after) : {};
  const needsSnapshot = !before || impossible.length > 0 || revision.number % SNAPSHOT_EVERY === 0;
  await queries.revision.create({
    data: {
      ...revision,
      switchId,
      commands: JSON.stringify(revision.commands),
      planned: steps.map((step) => step.text).join("\n"),
      snapshot: needsSnapshot ? exportText(after) : null,
    },
    select: { number: true },
  });
}

/** Stored text, read as a configuration. A line that this release refuses is kept and reported, never dropped. */
export function readStored({ model, license }: Pick<Config, "model" | "license">, text: string): Imported {
  return importLines(schema.factory(model, license), text.split("\n"), true);
}

/** The configuration after a revision (the latest, if none is given): its snapshot, and the planned commands since. */
export async function replay(
  queries: Queries,
  switchId: number,
  hardware: Pick<Config, "model" | "license">,
  number?: number,
) {
  const base = await queries.revision.findFirstOrThrow({
    where: { switchId, number: { lte: number }, snapshot: { not: null } },
    orderBy: { number: "desc" },
    select: { number: true, snapshot: true },
  });
  const since = await queries.revision.findMany({
    where: { switchId, number: { gt: base.number, lte: number } },
    orderBy: { number: "asc" },
    select: { number: true, planned: true },
  });
  const text = [base.snapshot, ...since.map((revision) => revision.planned)].join("\n");
  return { ...readStored(hardware, text), revision: since.at(-1)?.number ?? base.number };
}

/** Newest first. */
export async function listRevisions(
  queries: Queries,
  switchId: number,
  limit: number,
  before?: number,
): Promise<Revision[]> {
  const rows = await queries.revision.findMany({
    where: { switchId, number: { lt: before } },
    orderBy: { number: "desc" },
    take: limit,
    select: { number: true, author: true, origin: true, at: true, commands: true },
  });
  return rows.map((row) => ({ ...row, origin: row.origin as Origin, commands: JSON.parse(row.commands) as string[] }));
}
