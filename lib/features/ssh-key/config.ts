import { MAX_LINE_LENGTH } from "@/lib/cli/tokens";
import type { ValueType } from "@/lib/cli/value-type";
import type { Config } from "@/lib/config/config";
import { onOffField, optional } from "@/lib/config/field";
import { settings } from "@/lib/config/table";
import { Problem } from "@/lib/values/problem";
import { splitTrimmed } from "@/lib/values/text";

const MAX_KEY_LENGTH = 16_384;

/** A row is one run of characters, or an armour line. It is then never a command when the export is read back. */
const KEY_ROW = /^(?:(?!#)[!-~]+|-[ -~]+)$/;

/** A row this short could be a command of one word, so it joins the row before. */
const WORD_ROW = /\n([a-z]{1,12})(?=\n|$)/gi;
const MIN_FIRST_ROW = 13;

/** The key is opaque. No message quotes it. */
export const keyText: ValueType<string> = {
  spec: { kind: "text", multiline: true, maxLength: MAX_KEY_LENGTH },
  secret: true,
  parse(text) {
    const key = splitTrimmed(text, /[\r\n]/)
      .filter(Boolean)
      .join("\n")
      .replaceAll(WORD_ROW, "$1");
    const rows = key.split("\n");
    const bad = rows.findIndex((row) => !KEY_ROW.test(row) || row.length > MAX_LINE_LENGTH);
    if (bad >= 0)
      return new Problem(
        `Row ${bad + 1} is not part of a key: it has spaces, stray characters or more than ${MAX_LINE_LENGTH} characters. Paste the key alone.`,
      );
    if ((rows[0]?.length ?? 0) < MIN_FIRST_ROW) return new Problem("This is too short for a key. Paste all of it.");
    return key.length > MAX_KEY_LENGTH ? new Problem(`A key has ${MAX_KEY_LENGTH} characters at most.`) : key;
  },
  format: String,
  examples: () => [],
};

export const sshHostKey = settings("sshHostKey", {
  noun: "SSH2 host key",
  fields: {
    generate: onOffField("The switch generates its key", false, {
      hint: "Each switch that loads this configuration makes a key of its own.",
    }),
    pregenerated: optional(keyText, "Pregenerated key", { hint: "The private key, as a switch's own file gives it." }),
  },
});

/** Without a host key the switch accepts no SSH2 session. */
export function hasHostKey(config: Config): boolean {
  const { generate, pregenerated } = sshHostKey.get(config);
  return generate || pregenerated !== null;
}
