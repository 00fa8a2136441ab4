import type { Config } from "@/lib/config/config";
import { MODELS, type ModelId } from "@/lib/hardware/models";
import { DeviceFault } from "@/lib/remote/device/line";
import type { DeviceSession } from "@/lib/remote/device/session";
import { readSource, type ImportReport } from "@/lib/switch/import";
import { modelNamedIn } from "@/lib/switch/import/identify";
import { FOOTER, HEADER, markBanners } from "@/lib/switch/import/landmarks";
import { refuse } from "@/lib/values/problem";
import type { Fleet } from "../fleet";

/** A real switch as it was read at one moment. */
export interface Snapshot {
  readonly config: Config;
  readonly unsaved: boolean;
  /** Lines of its configuration that the twin refuses. They are among the kept lines. */
  readonly refused: ImportReport["errors"];
  /** From `show switch` and `show version`, in the switch's own words. */
  readonly facts: [label: string, value: string][];
  readonly mac: string | null;
}

const FACT =
  /^(SysName|System MAC|Platform|License|System Serial Number|Image|BootROM|(?:Current|Boot) Time|Next Reboot|Temperature|Power supply|(?:Primary|Secondary) EW Ver|(?:Image|Config) (?:Selected|Booted))\s*:\s*(\S.{0,160})/;

const numbered = (text: string) => text.split("\n").map((each, index) => ({ line: index + 1, text: each }));

/** How many lines may come before the header, or after the footer. */
const NEAR = 20;

/** A banner may hold a footer of its own. */
function endsWithFooter(lines: readonly string[]): boolean {
  const from = Math.max(0, lines.length - NEAR);
  const at = from + lines.slice(from).findLastIndex((line) => FOOTER.test(line));
  return (
    FOOTER.test(lines[at] ?? "") && markBanners(numbered(lines.slice(0, at + 1).join("\n"))).at(-1)?.inBanner === false
  );
}

const hasHeader = (lines: readonly string[]) => lines.slice(0, NEAR).some((line) => HEADER.test(line));

async function configurationText(session: DeviceSession): Promise<string> {
  const isWhole = (lines: readonly string[]) => !hasHeader(lines) || endsWithFooter(lines);
  const ask = (line: string) => session.send({ line, isShow: true, isWhole });
  const detailed = await ask("show configuration detail");
  const { output, refusal } = detailed.refusal ? await ask("show configuration") : detailed;
  if (refusal) throw new DeviceFault("unreadable", `The switch would not show its configuration: ${refusal}`);
  return output;
}

async function screenOf(session: DeviceSession, line: string): Promise<string> {
  const { output, refusal } = await session.send({ line, isShow: true });
  return refusal ? "" : output;
}

/** `given` is the model that the console has it as, or that the operator chose. */
export async function takeSnapshot(
  session: DeviceSession,
  given: ModelId | undefined,
  { workers }: Pick<Fleet, "workers">,
): Promise<Snapshot> {
  const screens = `${await screenOf(session, "show switch")}\n${await screenOf(session, "show version")}`;
  const text = await configurationText(session);
  const source = readSource(text);
  // Half a configuration would be recorded as a change, and the next plan made against it.
  if (!endsWithFooter(text.split("\n")))
    throw new DeviceFault("unreadable", "What the switch printed is not a whole ExtremeWare configuration.");

  const named = source.model?.id ? source.model : (modelNamedIn(numbered(screens)) ?? source.model);
  if (named?.id && given && named.id !== given)
    refuse(`This switch is a ${MODELS[named.id].label}, not a ${MODELS[given].label}.`, "model");
  const unknown = named ? `is a ${named.name}, which Belvedere does not model` : "does not name its model";
  const model = named?.id ?? given ?? refuse(`The switch ${unknown}. Choose the nearest model.`, "model");

  const facts = new Map(
    screens.split("\n").flatMap((line): [string, string][] => {
      const [, label, value] = FACT.exec(line) ?? [];
      return label && value ? [[label, value.replaceAll(/\s+/g, " ").trim()]] : [];
    }),
  );
  // Under any other licence the twin allows everything, and the switch refuses what it lacks.
  const license = /^basic/i.test(facts.get("License") ?? "") ? "basic" : "fullL3";
  const { config, errors } = await workers.run("readStored", { model, license }, text);
  const mac = facts.get("System MAC")?.toLowerCase() ?? null;
  return { config, unsaved: session.prompt.unsaved, refused: errors, facts: [...facts], mac };
}
