import { findModel, type ModelId } from "@/lib/hardware/models";
import { refuse } from "@/lib/values/problem";
import { findLine, HEADER, startsLikeConfiguration, type SourceLine } from "./landmarks";
import { readPrompt, withoutPrompt } from "./prompt";

export interface NamedModel {
  /** As the file writes it. */
  readonly name: string;
  readonly line: number;
  /** Absent if no such model is known. */
  readonly id?: ModelId;
}

/** From a backup's preamble, or from `show switch` in a log. */
const PLATFORM = /^[#\s]{0,8}(?:Chassis type|Platform|System Type)\s*:\s*(\S.{0,40})/i;

/** The Summit1i, 5i and 7i add their ports' medium to their name, and a platform line may go on after it. */
function modelNamed(name: string): ModelId | undefined {
  const [firstWord = ""] = name.split(/[\s(,]/);
  return findModel(name) ?? findModel(firstWord.replace(/(?<=\di)-?[slt]x?$/i, ""));
}

/** The model that the first of these sets of lines to name one names. */
export function modelNamedIn(...sets: readonly (readonly SourceLine[])[]): NamedModel | undefined {
  function firstNamed(
    read: (text: string) => string | undefined,
    isWanted: (model: NamedModel) => unknown,
  ): NamedModel | undefined {
    for (const lines of sets) {
      for (const { line, text, inBanner } of lines) {
        const name = inBanner ? undefined : read(text)?.trim();
        const model = name ? { name, line, id: modelNamed(name) } : undefined;
        if (model && isWanted(model)) return model;
      }
    }
    return undefined;
  }
  const stated = (isWanted: (model: NamedModel) => unknown) =>
    firstNamed((text) => HEADER.exec(text)?.[1], isWanted) ?? firstNamed((text) => PLATFORM.exec(text)?.[1], isWanted);
  // Until it is given a name, a switch's prompt is its model.
  const prompted = () =>
    firstNamed(
      (text) => readPrompt(text)?.name,
      ({ name }) => findModel(name),
    );
  return stated(({ id }) => id) ?? stated(() => true) ?? prompted();
}

const XOS =
  /^\s*#\s*Module \w+ configuration\.\s*$|^[#\s]{0,8}Image\s*:\s*Extreme(Ware )?XOS|^\s*con[a-z]*\s+vr\s+"?VR-|^\s*(cre|con|ena)[a-z]* .{0,200}\svr\s+"?VR-(Default|Mgmt)/i;

const OTHER_VENDORS: readonly (readonly [name: string, pattern: RegExp])[] = [
  [
    "a Cisco IOS configuration, or one in its style",
    /^\s*(Building configuration|version \d+\.\d|hostname \S|interface [a-z-]+ ?\d|switchport\s|ip (address|route) \d|line (con|vty) \d|vlan \d+\s*$|no (ip|shut|service)|enable secret \d|snmp-server\s|!\s*$)/i,
  ],
  ["a Junos configuration", /^\s*(set (system|interfaces|vlans|protocols)\s|(system|interfaces) \{|host-name \S+;)/],
];

const ONLY_EXTREMEWARE = "Belvedere reads only ExtremeWare, whose commands differ.";

export function refuseOtherSystems(lines: readonly SourceLine[]): void {
  if (findLine(lines, /^\s*\{\\rtf/)) refuse("This is a rich text (RTF) document. Save it as plain text.");
  if (findLine(lines, /^\s*#\s*Software\s+Version\s+[1-7]\./i) && findLine(lines, HEADER)) return;
  const commands = lines
    .filter(({ inBanner }) => !inBanner)
    .map((each) => ({ ...each, text: withoutPrompt(each.text) }));
  const xos = findLine(commands, XOS);
  if (xos) refuse(`This is an ExtremeXOS configuration, to judge by line ${xos.line}. ${ONLY_EXTREMEWARE}`);
  const own = commands.filter(({ text }) => startsLikeConfiguration(text)).length;
  for (const [name, pattern] of OTHER_VENDORS) {
    const signs = commands.filter(({ text }) => pattern.test(text));
    const telling = signs.find(({ text }) => text.trim() !== "!");
    if (telling && signs.length > Math.max(1, own))
      refuse(`This is ${name}, to judge by line ${telling.line}. ${ONLY_EXTREMEWARE}`);
  }
}
