export interface Prompt {
  readonly unsaved: boolean;
  readonly name: string;
  /** Absent after `disable cli-prompt-number`. */
  readonly counter?: number;
  readonly isAdmin: boolean;
}

const PROMPT = /^\s?(\* ?)?(\S.{0,254}?)(?::(\d{1,9}))? ([#>]) ?$/;

export function readPrompt(line: string): Prompt | undefined {
  const [, star, name, counter, sign] = PROMPT.exec(line) ?? [];
  if (name === undefined) return undefined;
  return { unsaved: !!star, name, counter: counter === undefined ? undefined : Number(counter), isAdmin: sign === "#" };
}

export const ASKS_NAME = /(^|\s)(login|user ?name):\s*$/i;
export const ASKS_PASSWORD = /password[^:]{0,24}:\s*$/i;
export const LOGIN_REFUSED = /\b(incorrect|login failed|access denied)\b/i;
export const QUESTION = /[([](y|yes)\/(n|no)(\/\w+)?[)\]][\s:?]*$/i;
/** The last row of a display that redraws itself until it is left. */
export const LIVE_DISPLAY = /\bESC\s*->\s*exit/i;

const REFUSAL =
  /^\s*%*\s*(error\b|syntax error|ambiguous|incomplete command|invalid\b|illegal\b|unknown command|unrecognized|permission denied|cannot\b|can't\b|failed\b|next possible completions|available commands)/i;

export function refusalIn(lines: readonly string[]): string | undefined {
  return lines.find((line) => REFUSAL.test(line))?.trim();
}

const squeezed = (text: string) => text.replaceAll(/\s/g, "");

/** How much of either end of a command must come back. A long line may scroll sideways and lose the other. */
const ECHO_SAMPLE = 12;

/** How many lines lead up to and hold the echo of a command, however it was wrapped. Nothing until all of it has come. */
export function echoLength(lines: readonly string[], command: string): number | undefined {
  const wanted = squeezed(command);
  const [head, tail] = [wanted.slice(0, ECHO_SAMPLE), wanted.slice(-ECHO_SAMPLE)];
  let heard = "";
  for (const [index, line] of lines.entries()) {
    const text = squeezed(line);
    heard = (heard + text).slice(-2 * wanted.length);
    const start = heard.lastIndexOf(head);
    const isPartial = start >= 0 && wanted.startsWith(heard.slice(start)) && !heard.endsWith(wanted);
    if (heard.endsWith(wanted) || (!isPartial && (text.endsWith(tail) || start >= 0))) return index + 1;
  }
  return undefined;
}
