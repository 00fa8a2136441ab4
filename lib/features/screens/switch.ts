import { labelled } from "@/lib/cli/screen";
import { reading, type Area, type View } from "@/lib/config/view";
import { MODELS } from "@/lib/hardware/models";
import { formatClock } from "@/lib/values/time";
import { capitalise } from "@/lib/values/wording";
import { boot, uptime } from "../boot/config";
import { localTime } from "../clock/config";
import { downloadServers, timedDownload } from "../downloads/config";
import { identity, serialNumber, SOFTWARE, systemMac, systemName } from "../identity/config";
import { framing } from "../ports/config";

const LABEL_WIDTH = 18;

export const systemFacts = reading("systemFacts", (view) => ({
  sysName: systemName(view.config),
  mac: systemMac(view.name),
  serial: serialNumber(view.name),
  software: SOFTWARE.version,
  clock: formatClock(localTime(view, view.now)),
}));

function savedArea(view: View, area: Area): string {
  const saved = view.saved[area];
  if (!saved) return "Empty";
  const when = formatClock(localTime(view, saved.savedAt));
  return `Created by EW Version:\n\t\t  ${SOFTWARE.version}\n${" ".repeat(LABEL_WIDTH)}${saved.bytes} bytes saved on ${when}`;
}

function downloadSchedule({ config }: View): [string, string][] {
  const { time } = timedDownload.get(config);
  const servers = downloadServers
    .rows(config)
    .map(({ role, host, file }): [string, string] => ["", `${capitalise(role)} server ${host}, file ${file}`]);
  return [["Timed Download", time ? `Every day at ${time}` : "None scheduled"], ...servers];
}

export function switchScreen(view: View): string {
  const { config } = view;
  const { sysLocation, sysContact } = identity.get(config);
  const [booted, selected] = [uptime.get(view.device), boot.get(config)];
  const at = (time: number | null, never: string) => (time === null ? never : formatClock(localTime(view, time)));
  const sections: [string, string][][] = [
    [
      ["SysName", systemName(config)],
      ["SysLocation", sysLocation],
      ["SysContact", sysContact],
      ["System MAC", systemMac(view.name)],
    ],
    [["Platform", MODELS[config.model].header]],
    [
      ["License", config.license === "fullL3" ? "Full L3" : "Basic"],
      ["System Mode", `802.1Q EtherType is ${framing.get(config).ethertype} (Hex).`],
    ],
    [
      ["Current Time", at(view.now, "")],
      ["Boot Time", at(booted.bootedAt, "")],
      ["Config Modified", at(booted.modifiedAt, "Not since boot")],
      ["Next Reboot", at(booted.rebootAt, "None scheduled")],
      ...downloadSchedule(view),
    ],
    [
      ["Image Selected", capitalise(selected.image)],
      ["Image Booted", capitalise(booted.image)],
    ],
    [
      ["Config Selected", capitalise(selected.configuration)],
      ["Config Booted", capitalise(booted.configuration)],
      ["Primary Config", savedArea(view, "primary")],
      ["Secondary Config", savedArea(view, "secondary")],
    ],
  ];
  return `\n${sections.map((section) => labelled(section, LABEL_WIDTH)).join("\n\n")}\n`;
}

export function versionScreen(view: View): string {
  return [
    "",
    `System Serial Number:  ${serialNumber(view.name)}`,
    `Image : Extremeware  Version ${SOFTWARE.version} by Release_Master on ${SOFTWARE.built}`,
    "",
  ].join("\n");
}
