import { enabledText, labelled } from "@/lib/cli/screen";
import type { Config } from "@/lib/config/config";
import { AREAS, reading, type Area, type View } from "@/lib/config/view";
import { capitalise } from "@/lib/values/wording";
import { MODELS } from "@/lib/hardware/models";
import { formatClock } from "@/lib/values/time";
import { boot, uptime } from "../boot/config";
import { softwareImages } from "../boot/images";
import { isDaylightNow, localTime } from "../clock/config";
import { changeover, describeChangeover, timeZone } from "../clock/zone";
import { downloadServers, timedDownload } from "../downloads/config";
import { identity, serialNumber, SOFTWARE, systemMac, systemName } from "../identity/config";
import { framing } from "../ports/config";
import { slotStates } from "../slots/config";
import { system } from "../system/config";

const LABEL_WIDTH = 18;

type Line = readonly [string, string];

function zoneLines(view: View): string[] {
  const zone = timeZone.get(view.config);
  const named = (name: string) => `name is ${name || "not set"}.`;
  const standard = `[Auto DST ${enabledText(zone.autoDst)}] GMT Offset: ${zone.offset} minutes, ${named(zone.name)}`;
  if (!zone.autoDst) return [standard];
  return [
    standard,
    `DST of ${zone.dstOffset} minutes is currently ${isDaylightNow(view) ? "" : "not "}in effect, ${named(zone.dstName)}`,
    `DST begins ${describeChangeover(changeover(zone, "begin"))}`,
    `DST ends ${describeChangeover(changeover(zone, "end"))}`,
  ];
}

/** Emulated hardware never fails, and has no sensor to read a figure from. */
function health({ model }: Config) {
  const isChassis = MODELS[model].slots > 0;
  return {
    temperature: "Normal",
    fans: "All fans are operational",
    power: isChassis ? "All power supplies OK" : "Internal power supply OK, External power supply not present",
  };
}

/** Times are as the switch's own clock shows them: text, but for `shownTime`. */
export const systemFacts = reading("systemFacts", (view) => {
  const { config } = view;
  const { sysLocation, sysContact } = identity.get(config);
  const { recoveryLevel, recoveryAction, rebootLoopWindow, rebootLoopCount, ...modes } = system.get(config);
  const [booted, selected] = [uptime.get(view.device), boot.get(config)];
  const at = (time: number) => formatClock(localTime(view, time));
  return {
    sysName: systemName(config),
    sysLocation,
    sysContact,
    mac: systemMac(view.name),
    serial: serialNumber(view.name),
    platform: MODELS[config.model].header,
    license: config.license === "fullL3" ? "Full L3" : "Basic",
    software: SOFTWARE.version,
    bootRom: SOFTWARE.bootRom,
    ethertype: framing.get(config).ethertype,
    recovery: recoveryLevel === "none" ? "None" : `${capitalise(recoveryLevel)} - ${recoveryAction}`,
    rebootLoopProtection:
      rebootLoopWindow === 0 ? "Disabled" : `Enabled, threshold ${rebootLoopCount} in ${rebootLoopWindow} minutes`,
    ...modes,
    clock: at(view.now),
    shownTime: localTime(view, view.now),
    timeZone: zoneLines(view),
    bootTime: at(booted.bootedAt),
    uptimeSeconds: Math.floor((view.now - booted.bootedAt) / 1000),
    configModified: booted.modifiedAt === null ? null : at(booted.modifiedAt),
    nextReboot: booted.rebootAt === null ? null : at(booted.rebootAt),
    ...health(config),
    images: view.read(softwareImages),
    imageSelected: selected.image,
    imageBooted: booted.image,
    configSelected: selected.configuration,
    configBooted: booted.configuration,
  };
});

function savedArea(view: View, area: Area): string {
  const saved = view.saved[area];
  if (!saved) return "Empty";
  const when = formatClock(localTime(view, saved.savedAt));
  return `Created by EW Version:\n\t\t  ${SOFTWARE.version}\n${" ".repeat(LABEL_WIDTH)}${saved.bytes} bytes saved on ${when}`;
}

function downloadSchedule({ config }: View): Line[] {
  const { time } = timedDownload.get(config);
  const servers = downloadServers
    .rows(config)
    .map(({ role, host, file }): Line => ["", `${capitalise(role)} server ${host}, file ${file}`]);
  return [["Timed Download", time ? `Every day at ${time}` : "None scheduled"], ...servers];
}

export function switchScreen(view: View): string {
  const facts = view.read(systemFacts);
  const sections: Line[][] = [
    [
      ["SysName", facts.sysName],
      ["SysLocation", facts.sysLocation],
      ["SysContact", facts.sysContact],
      ["System MAC", facts.mac],
    ],
    [["Platform", facts.platform]],
    [
      ["License", `${facts.license} + Security`],
      ["System Mode", `802.1Q EtherType is ${facts.ethertype} (Hex).`],
    ],
    [
      ["Recovery Mode", facts.recovery],
      ["System Watchdog", enabledText(facts.watchdog)],
      ["Reboot Loop Prot", facts.rebootLoopProtection],
      ["ESRP-Aware Mode", enabledText(facts.esrpAware)],
    ],
    [
      ["Current Time", facts.clock],
      ...facts.timeZone.map((line, index): Line => [index === 0 ? "Timezone" : "", line]),
      ["Boot Time", facts.bootTime],
      ["Config Modified", facts.configModified ?? "Not since boot"],
      ["Next Reboot", facts.nextReboot ?? "None scheduled"],
      ["Timed Upload", "None scheduled"],
      ...downloadSchedule(view),
    ],
    [
      ["Temperature", `${facts.temperature}.    ${facts.fans}.`],
      ["Power supply", `${facts.power}.`],
    ],
    [
      ["Default Cfg Mode", capitalise(facts.configurationMode)],
      ["", ""],
    ],
    [
      ...facts.images.map(({ area, version }): Line => [`${capitalise(area)} EW Ver`, `${version} [ssh]`]),
      ["Image Selected", capitalise(facts.imageSelected)],
      ["Image Booted", capitalise(facts.imageBooted)],
    ],
    [
      ["Config Selected", capitalise(facts.configSelected)],
      ["Config Booted", capitalise(facts.configBooted)],
      ...AREAS.map((area): Line => [`${capitalise(area)} Config`, savedArea(view, area)]),
    ],
  ];
  return `\n${sections.map((section) => labelled(section, LABEL_WIDTH)).join("\n\n")}\n`;
}

export function versionScreen(view: View): string {
  const { serial, platform, software, bootRom } = view.read(systemFacts);
  const modules = view.read(slotStates).filter(({ inserted }) => inserted !== null);
  return [
    "",
    `System Serial Number:  ${serial}  CP: 00`,
    `Assembly: ${platform}   emulated`,
    ...(view.config.model === "summit300-24" ? ["PoE module: not emulated"] : []),
    ...modules.map(({ slot }) => `SLOT ${slot} :  ${serialNumber(view.name, slot)}`),
    `Image : Extremeware  Version ${software} [ssh] by Release_Master on ${SOFTWARE.built}`,
    "",
    `BootROM : ${bootRom}`,
    "",
  ].join("\n");
}
