import type { ApsCounts, ApsSelection } from "@/lib/features/aps/status";
import { describeEnd, type Device } from "../links/wire";
import { groupBy, memo } from "../memo";
import { pairsAmong, type Pair } from "./pairs";
import { CODES, hasFailed, kBytes, rankOf, requestOf, type Request } from "./requests";

/** By switch, then by group number. Both switches of a group have the same selection. */
export type ApsSelections = ReadonlyMap<string, ReadonlyMap<number, ApsSelection>>;

const NO_COUNTS: ApsCounts = {
  byWorking: 0,
  byProtection: 0,
  byFarEnd: 0,
  byCommand: 0,
  helloFailures: 0,
  authenticationFailures: 0,
};

function countsAfter(pair: Pair, before: ApsSelection | undefined, winner: Request, isOwn: boolean): ApsCounts {
  const counts = { ...(before?.counts ?? NO_COUNTS) };
  if (winner.line !== (before?.active ?? "working")) counts[isOwn ? winner.cause : "byFarEnd"]++;
  if (pair.helloFault && !before?.helloFault) counts.helloFailures++;
  if (pair.failsAuthentication && pair.helloFault !== before?.helloFault) counts.authenticationFailures++;
  return counts;
}

/** `theirs` is absent where the far end runs no APS. It is then taken for a multiplexer, which follows. */
function select(
  pair: Pair,
  before: ApsSelection | undefined,
  ours: Request,
  theirs: Request | undefined,
): ApsSelection {
  const lead = theirs ? rankOf(ours) - rankOf(theirs) : 1;
  // Between equal requests for different lines, the working line wins.
  const isOwn = lead > 0 || (lead === 0 && (ours.line === theirs?.line || ours.line === "working"));
  const winner = isOwn || !theirs ? ours : theirs;
  const answer = winner.code > CODES.reverse ? CODES.reverse : winner.code;
  const heard = lead <= 0 ? winner.code : answer;
  return {
    active: winner.line,
    reason: isOwn ? winner.reason : `${winner.reason} at the far end`,
    helloFault: pair.helloFault ?? null,
    sent: kBytes(isOwn ? winner.code : answer, winner.line),
    received: hasFailed(pair.protection) ? null : kBytes(heard, winner.line),
    counts: countsAfter(pair, before, winner, isOwn),
  };
}

function holdSpare(pair: Pair, { active }: ApsSelection): void {
  const spare = active === "working" ? pair.protection : pair.working;
  if (!spare || spare.wire.down) return;
  spare.wire.down = `${describeEnd(spare)} stands by, while APS group ${pair.row.group} uses its ${active} line`;
  spare.wire.standby = true;
}

/** Chooses each APS group's line, and holds the other down. The two ends of a protection line choose together. */
export function selectLines(devices: ReadonlyMap<string, Device>, earlier: ApsSelections | undefined): ApsSelections {
  const selections = new Map<string, Map<number, ApsSelection>>();
  const before = ({ device, row }: Pair) => earlier?.get(device.name)?.get(row.group);
  const request = (pair: Pair) => requestOf(pair, before(pair)?.active ?? "working");

  for (const ends of groupBy(pairsAmong([...devices.values()]), (pair) => pair.protection?.wire ?? pair).values()) {
    for (const pair of ends) {
      const far = hasFailed(pair.protection) ? undefined : ends.find((other) => other !== pair);
      const selection = select(pair, before(pair), request(pair), far && request(far));
      holdSpare(pair, selection);
      for (const { name } of pair.partner ? [pair.device, pair.partner] : [pair.device])
        memo(selections, name, () => new Map()).set(pair.row.group, selection);
    }
  }
  return selections;
}
