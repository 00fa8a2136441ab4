import { verbOf } from "../grammar";

export interface Prompt {
  readonly name: string;
  readonly command: string;
  /** Unmistakable. One that is not counts only in a file that is known to be a log. */
  readonly certain: boolean;
}

const PROMPT = /^\s{0,8}(\*\s?)?([^\s#>"*][^#>"]{0,39}?)(:\d+)?\s?[#>](.*)$/;

export function readPrompt(text: string): Prompt | undefined {
  if (!text.includes("#") && !text.includes(">")) return undefined;
  const [, star, name, counter, rest = ""] = PROMPT.exec(text) ?? [];
  if (name === undefined) return undefined;
  const isOneWord = !/\s/.test(name);
  // `disable ports 1:2 # spare` has the shape of a prompt too.
  if (verbOf(name) && !star && !(isOneWord && counter)) return undefined;
  if (!isOneWord && (!counter || /\sports?\s/i.test(name))) return undefined;
  const command = rest.trim();
  const isCommand = verbOf(command) !== undefined || /^sh\s/i.test(command);
  if (!counter && !isCommand && command !== "") return undefined;
  return { name, command, certain: isCommand || (counter !== undefined && (isOneWord || command === "")) };
}

export const withoutPrompt = (text: string) => readPrompt(text)?.command ?? text;
