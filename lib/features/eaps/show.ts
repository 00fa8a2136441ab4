import type { View } from "@/lib/config/view";
import { capitalise, yesNo } from "@/lib/values/wording";
import { bridgeLinks, eaps } from "./config";
import { eapsStatus, type DomainStatus, type RingPort, type RingVlan } from "./state";

function portLine(label: string, { port, status, tagging }: RingPort): string {
  return `  ${`${label} port:`.padEnd(16)}${(port ?? "-").padEnd(7)}Port status: ${status.padEnd(9)}Tag status: ${tagging}`;
}

function vlanLines(heading: string, listed: readonly RingVlan[]): string[] {
  const line = (name: string, id: string) => `    ${name.padEnd(36)}${id}`;
  const rows = listed.map(({ name, tag }) => line(`"${name}"`, tag === null ? "none" : `${tag}`.padStart(4, "0")));
  return [`  EAPS Domain has following ${heading}:`, line("Vlan Name", "VID"), ...rows];
}

function domainText(domain: DomainStatus, instance: number, detail: boolean): string {
  const { name, state, mode, control, protectedVlans } = domain;
  const heard = domain.master ? `From Master Id ${domain.master}` : "No master is heard";
  return [
    `Name: "${name}" (instance=${instance})`,
    `  State: ${state.padEnd(14)}[Running: ${yesNo(state !== "Idle")}]`,
    `  Enabled: ${yesNo(domain.enabled).padEnd(12)}Mode: ${capitalise(mode ?? "not set")}`,
    portLine("Primary", domain.primary),
    portLine("Secondary", domain.secondary),
    `  Hello Timer interval: ${domain.helloTime} sec    Fail Timer interval: ${domain.failTime} sec`,
    ...(mode === "transit" ? [`  Last update: ${heard}`] : []),
    ...vlanLines("Controller Vlan", control ? [control] : []),
    ...(detail ? vlanLines("Protected Vlan(s)", protectedVlans) : []),
    `  Number of Protected Vlans: ${protectedVlans.length}`,
  ].join("\n");
}

export function eapsScreen(view: View, only: string | undefined, detail: boolean): string {
  const domains = view.read(eapsStatus);
  const heading = [
    `EAPS Enabled: ${yesNo(eaps.get(view.config).enabled)}`,
    `Number of EAPS instances: ${domains.length}`,
    `EAPSD-Bridge links: ${bridgeLinks(view.config)}`,
  ].join("\n");
  const texts = domains.flatMap((domain, instance) =>
    only === undefined || domain.name === only ? [domainText(domain, instance, detail)] : [],
  );
  return (only === undefined ? [heading, ...texts] : texts).join("\n\n");
}
