import { text } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { field, optional } from "@/lib/config/field";
import { settings } from "@/lib/config/table";
import { MODELS } from "@/lib/hardware/models";
import { hashText } from "@/lib/values/hash";
import { macFrom, type Mac } from "@/lib/values/mac";

/** The release that the emulator answers as. */
export const SOFTWARE = { version: "7.0.0 (Build 61)", built: "12/02/04 14:27:36", bootRom: "7.2" };

export const identity = settings("identity", {
  noun: "system identity",
  fields: {
    sysName: optional(text(32), "System name", { hint: "Shown in the prompt. When empty, the model's name is used." }),
    sysLocation: field(text(160), "Location", ""),
    sysContact: field(text(160), "Contact", ""),
  },
});

export function systemName(config: Config): string {
  return identity.get(config).sysName ?? MODELS[config.model].header;
}

/** An emulated switch's address: Extreme's vendor prefix, and the rest from the switch's name. */
export function systemMac(switchName: string): Mac {
  return macFrom("00:04:96", hashText(switchName));
}

/** The serial number of an emulated switch, or of the module in one of its slots. */
export function serialNumber(switchName: string, slot = 0): string {
  const digits = `${hashText(`${switchName}/${slot}`)}`.padStart(10, "0");
  return `800000-00-${`${slot}`.padStart(2, "0")} ${digits.slice(0, 4)}G-${digits.slice(5)}`;
}
