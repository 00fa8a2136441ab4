interface Ranked {
  readonly name: string;
  readonly precedence: number;
}

/** The room that is left between rules, so that others fit in later. */
const STEP = 10;

/** A precedence after that of every rule in `ranked`, which is in order. */
export function nextPrecedence(ranked: readonly Ranked[], max: number): number {
  const last = ranked.at(-1)?.precedence ?? 0;
  return Math.min(max, last - (last % STEP) + STEP);
}

/**
 * The precedences that put a rule just before another. A rule whose precedence changes is deleted and made again, so
 * the others keep theirs unless there is no number free.
 */
export function moveBefore(ranked: readonly Ranked[], name: string, target: string): Ranked[] {
  const others = ranked.filter((rule) => rule.name !== name);
  const index = others.findIndex((rule) => rule.name === target);
  const high = others[index]?.precedence;
  if (high === undefined) return [];
  const low = others[index - 1]?.precedence ?? 0;
  if (high - low > 1) return [{ name, precedence: Math.floor((low + high) / 2) }];

  const packed = others.slice(index).filter((rule, offset) => rule.precedence === high + offset);
  return [{ name, precedence: high }, ...packed.map((rule) => ({ name: rule.name, precedence: rule.precedence + 1 }))];
}

/** The precedences that put a rule just after the one that now follows it. */
export function moveDown(ranked: readonly Ranked[], name: string, max: number): Ranked[] {
  const index = ranked.findIndex((rule) => rule.name === name);
  const [next, beyond] = ranked.slice(index + 1);
  if (!next) return [];
  const precedence = beyond ? Math.floor((next.precedence + beyond.precedence) / 2) : nextPrecedence(ranked, max);
  return precedence > next.precedence ? [{ name, precedence }] : moveBefore(ranked, next.name, name);
}
