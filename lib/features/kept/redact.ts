import { REMOVED } from "@/lib/cli/parser";

// Nothing is known of a kept line's syntax, so its secrets are found by the words before them.

/** A keyword that a secret follows. */
const SIGN =
  /^(?:enc(?:r[a-z]*ed|r?y?p?t?)|(?:[\w-]*-)?(?:secret|pass(?:word|phrase|wd)?|key|psk|md5|sha-?\d*|token)s?(?:-(?:string|text|value|id))?|shared(?:-s[a-z]*)?|simple(?:-p[a-z]*)?|pre-?shared|license|priv(?:acy)?|privkey|plaintext|hex|authenticat(?:ion|e))$/;

/** What may end a line after such a keyword without being a secret. */
const NO_SECRET = /^(?:none|off|pregenerated)$/;
const AUTHENTICATION_MODE = /^(?:none|off|chap|pap|chap-pap|database-order|failure|service-unavailable|ports?|vlan)$/;

/** Commands in which no keyword announces the secret. Each pattern covers what comes before it. */
const LEAD_INS = [
  /^\S+ acc[a-z]* (?!\S+ password-policy )(?:(?:admin|user|pppuser) )?\S+ /,
  /^\S+ snmp\S* (?:\S+ ){0,8}?comm[a-z]* (?:read-?(?:only|write) )?/,
  /^\S+ (?:\S+ ){0,8}?(?:local-user|mac-list|userid) \S+ /,
  /^\S+ netlogin add mac-address \S+ (?!(?:\d+ )?ports? )/,
  /^\S+ (?:ppp|slb|flow-redirect) (?:\S+ ){0,8}?user \S+ /,
];

const WORD = /["“”][^"“”]*["“”]|\S+/g;
const PASSWORD_IN_URL = /(?<=:\/\/[^\s:/@]{1,64}:)[^\s@]{1,256}@/;
const NAMED_NEXT = /^(?:vlan|stpd|protocol|[\w-]*-profile|access-list)$/;

const KEYWORDS = `account authenticate authentication community encrypted hmac-md5 license md5 password ppp secret
  shared-secret simple-password snmp user`.split(/\s+/);

/** One letter is missing, extra or wrong, or two have changed places. */
function isSlipFor(word: string, keyword: string): boolean {
  if (Math.abs(word.length - keyword.length) > 1) return false;
  let at = 0;
  while (at < word.length && word[at] === keyword[at]) at++;
  const agree = (given: number, meant: number) => word.slice(at + given) === keyword.slice(at + meant);
  const isSwapped = word[at] === keyword[at + 1] && word[at + 1] === keyword[at] && agree(2, 2);
  return agree(1, 1) || agree(1, 0) || agree(0, 1) || isSwapped;
}

/** A mistyped command is just what gets kept or refused, so its words are read as they were meant. */
function asMeant(word: string): string {
  const lower = word.toLowerCase();
  if (AUTHENTICATION_MODE.test(lower) || lower === "use") return lower;
  return KEYWORDS.find((keyword) => lower[0] === keyword[0] && isSlipFor(lower, keyword)) ?? lower;
}

const CONFIDENTIAL = /^(?:acc(?:o|ou|oun|ount)?|comm(?:u[a-z]*)?|trapr[a-z]*|(?:local-)?user)$/;

/** Whether a kept line tells of accounts, communities or trap receivers, which a user-level operator never sees. */
export function isConfidentialText(text: string): boolean {
  return text.split(/\s+/).some((word) => CONFIDENTIAL.test(asMeant(word)));
}

/** How many of the words stand before the first secret. All of them if there is none. */
function harmlessCount(words: readonly string[]): number {
  const joined = `${words.map((word) => word.replaceAll(/\s/g, "_")).join(" ")} `;
  const leadIns = LEAD_INS.flatMap((pattern) => pattern.exec(joined)?.[0].trimEnd().split(" ").length ?? []);
  const sign = words.findIndex((word, index) => {
    const [before = "", after = ""] = [words[index - 1], words[index + 1]];
    if (!SIGN.test(word.replace(/^#|[:=]$/g, "")) || NAMED_NEXT.test(before)) return false;
    if (word === "authentication" && AUTHENTICATION_MODE.test(after)) return false;
    return !(index + 2 === words.length && NO_SECRET.test(after));
  });
  return Math.min(words.length, sign < 0 ? Infinity : sign + 1, ...leadIns);
}

/** A kept line, or a refused one, with everything after the first sign of a secret cut off. Nothing if it shows none. */
export function redactUnknown(text: string): string | undefined {
  const [line = "", ...block] = text.split("\n");
  const words = [...line.matchAll(WORD)];
  const secretAt = words[harmlessCount(words.map(([word]) => asMeant(word)))]?.index;
  const cut = Math.min(secretAt ?? Infinity, PASSWORD_IN_URL.exec(line)?.index ?? Infinity);
  if (cut < Infinity) return line.slice(0, cut) + REMOVED;
  return block.some((row) => row.trim() !== "") ? `${line} ${REMOVED}` : undefined;
}

/** A parser's message about a line, without the words that redaction cut from that line. */
export function withoutSecrets(message: string, line: string, redacted: string): string {
  const cut = line.slice(redacted.length - REMOVED.length);
  const isSecret = (word: string) => word !== "" && cut.includes(word);
  return message
    .replace(
      /^((?:Syntax error at token|Ambiguous token:) )(.*?)(?=\. Expected |\.?$)/m,
      (whole, lead: string, word: string) => (isSecret(word) ? lead + REMOVED : whole),
    )
    .replaceAll(/"([^"]*)"/g, (whole, word: string) => (isSecret(word) ? REMOVED : whole));
}
