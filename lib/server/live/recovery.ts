import type { User } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { Transaction } from "@/lib/config/transaction";
import { accounts } from "@/lib/features/accounts/config";
import { schema } from "@/lib/switch/features";
import type { Commits } from "../commits";
import { sentLines, type Journal, type Round } from "./journal";
import { lifelineOf, type Parts } from "./parts";
import { rehearse, replayed } from "./rehearsal";
import { planModelled, shown } from "./twin";

export const WAYS = ["finish", "undo"] as const;
export type Way = (typeof WAYS)[number];

/** Passwords are not in the journal, so the accounts that got one stay as the switch has them. */
function withAccountsOf(current: Config, goal: Config, { lines }: Round): Config {
  const tx = new Transaction(goal, schema);
  for (const { account } of lines) {
    const row = account === undefined ? undefined : accounts.find(current, account);
    if (row) tx.put(accounts, row);
  }
  return tx.snapshot();
}

/** The plans that lead from where an interrupted batch left a switch to the batch's end, and back to its start. */
export async function waysOut(parts: Parts, commits: Commits, id: number, journal: Journal, user: User) {
  const { fleet, journals, records } = parts;
  const { rounds, stop } = journal;
  const [first] = rounds as [Round];
  const stored = fleet.get(id);
  const isFresh = records.status(id).readAt !== stop?.outdatedRead;
  const start = await commits.configAt(stored, first.revision ?? 0);

  /** Without a read, the line in doubt is taken to have gone whichever way leaves more to do. */
  async function presumed(way: Way): Promise<Config> {
    const since = rounds.slice(rounds.findLastIndex(({ revision }) => revision !== null));
    const texts = since.flatMap((round) => {
      const countsDoubt = round.next === "doubt" && (round.purpose === "undo") !== (way === "undo");
      return journals.textsOf(round).slice(0, round.applied + (countsDoubt ? 1 : 0));
    });
    return replayed(stored.state, await commits.configAt(stored, since[0]?.revision ?? 0), texts);
  }

  async function planOf(way: Way) {
    const config = isFresh ? stored.state.config : await presumed(way);
    const goal =
      way === "undo" ? start : withAccountsOf(config, replayed(stored.state, start, journals.textsOf(first)), first);
    const { steps, impossible } = planModelled(config, goal);
    const commands = steps.map(({ text }) => text);
    const { risks } = rehearse(
      { ...stored.state, config },
      { user, origin: "console", commands },
      lifelineOf(parts, id),
    );
    return { commands, shown: steps.map(shown), impossible, risks };
  }

  const texts = journals.textsOf(first);
  return {
    revision: stored.revision,
    /** The plans start from a read made since the interruption, rather than from what is presumed. */
    isFresh,
    finish: await planOf("finish"),
    undo: await planOf("undo"),
    /** Lines that no plan repeats: passwords, which are not kept, and actions such as `save`. */
    byHand: sentLines(first).flatMap(({ text, state }, index) => (state !== "applied" && !texts[index] ? [text] : [])),
  };
}
