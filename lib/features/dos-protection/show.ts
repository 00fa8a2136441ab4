import { enabledText, labelled, textTable } from "@/lib/cli/screen";
import type { View } from "@/lib/config/view";
import { formatPorts, type PortList } from "@/lib/values/ports";
import { capitalise, yesNo } from "@/lib/values/wording";
import { dosFilters, dosPorts, dosProtection } from "./config";
import { filterTypes } from "./parameters";

export function protectionScreen(view: View): string {
  const now = dosProtection.get(view.config);
  const summary = labelled([
    ["Denial-of-service protection", capitalise(now.mode)],
    ["Notice threshold", `${now.noticeThreshold} packets per second`],
    ["Alert threshold", `${now.alertThreshold} packets per second`],
    ["Timeout", `${now.timeout} seconds`],
    ["Messages", now.messages ? "on" : "off"],
    ["Filter precedence", now.filterPrecedence],
    ["Filter types allowed", filterTypes(now)],
    ["Trusted ports", formatPorts(now.trustedPorts) || "none"],
  ]);
  const filters = view
    .read(dosFilters)
    .map(({ port, destination, source, protocol }) => [port, destination ?? "any", source ?? "any", protocol ?? "any"]);
  const table = textTable(["Port", "Destination", "Source", "Protocol"], filters);
  return `${summary}\n${filters.length > 0 ? table : "No access list is in place."}`;
}

export function portsScreen({ config }: View, ports: PortList): string {
  const { trustedPorts } = dosProtection.get(config);
  const rows = ports.map((port) => {
    const { alertThreshold, interval } = dosPorts.get(config, port);
    return [port, alertThreshold, interval, yesNo(trustedPorts.includes(port))];
  });
  return textTable(["Port", "Alert threshold", "Interval", "Trusted"], rows);
}

export function enhancedScreen({ config }: View): string {
  const { enhancedRateLimit, enhancedIpfdb } = dosProtection.get(config);
  return labelled([
    ["Rate limit", enabledText(enhancedRateLimit)],
    ["IP FDB learning", enabledText(enhancedIpfdb)],
  ]);
}
