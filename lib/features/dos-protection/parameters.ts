import { flag, onOff } from "@/lib/cli/basic-types";
import { command, maybe } from "@/lib/config/command";
import { group, rule } from "@/lib/config/feature";
import { planner } from "@/lib/config/planning";
import { setting } from "@/lib/config/setting";
import type { RowOf } from "@/lib/config/table";
import { refuse } from "@/lib/values/problem";
import { dosProtection, filterPrecedence, filterTimeout, packetRate } from "./config";

const VALUES = {
  "alert-threshold <alertThreshold>": "Sets the rate of traffic to the CPU at which a filter is made.",
  "notice-threshold <noticeThreshold>": "Sets the rate of traffic to the CPU at which a message is logged.",
  "timeout <timeout>": "Sets how long a filter stays in place.",
  "messages <messages>": "Logs what DoS protection notices and does.",
  "filter-precedence <filterPrecedence>": "Sets the access list precedence that filters get.",
};

const OPTIONS = [...Object.keys(VALUES), "filter-type-allowed {<byDestination>} {<bySource>} {<byProtocol>}"];
const IN_ORDER = OPTIONS.map((option) => `{${option}}`).join(" ");
const IN_ANY_ORDER = OPTIONS.map(() => `{${OPTIONS.join(" | ")}}`).join(" ");

export function filterTypes({ byDestination, bySource, byProtocol }: RowOf<typeof dosProtection>): string {
  return [byDestination && "destination", bySource && "source", byProtocol && "protocol"].filter(Boolean).join(" ");
}

/** The parameters that one command sets, singly or several at once, and that `unconfigure` resets. */
export const parameters = group(
  ...Object.entries(VALUES).map(([option, help]) =>
    setting(dosProtection, `configure cpu-dos-protect ${option}`, { help }),
  ),
  command([`configure cpu-dos-protect ${IN_ORDER}`, `configure cpu-dos-protect ${IN_ANY_ORDER}`], {
    help: "Sets what filters may match on, or several DoS protection parameters at once.",
    args: {
      alertThreshold: maybe(packetRate),
      noticeThreshold: maybe(packetRate),
      timeout: maybe(filterTimeout),
      messages: maybe(onOff),
      filterPrecedence: maybe(filterPrecedence),
      byDestination: maybe(flag("destination")),
      bySource: maybe(flag("source")),
      byProtocol: maybe(flag("protocol")),
    },
    run({ config }, args) {
      if (Object.keys(args).length === 0) refuse("Give a parameter and its value, such as alert-threshold 3000.");
      const namesTypes = args.byDestination ?? args.bySource ?? args.byProtocol;
      const cleared = namesTypes ? { byDestination: false, bySource: false, byProtocol: false } : {};
      config.update(dosProtection, {}, { ...cleared, ...args });
    },
  }),
  command("unconfigure cpu-dos-protect", {
    help: "Restores the default thresholds and filter parameters. The mode and the trusted ports stay.",
    run({ config }) {
      const { mode, trustedPorts, enhancedRateLimit, enhancedIpfdb } = dosProtection.get(config);
      config.put(dosProtection, { mode, trustedPorts, enhancedRateLimit, enhancedIpfdb });
    },
  }),
  rule(
    dosProtection,
    (row) => filterTypes(row) === "" && "A filter must match on something. Choose destination, source or protocol.",
    "byDestination",
  ),
  planner(dosProtection, {
    build(plan) {
      const wanted = filterTypes(dosProtection.get(plan.target));
      if (plan.detail || wanted !== filterTypes(dosProtection.get(plan.current)))
        plan.run(`configure cpu-dos-protect filter-type-allowed ${wanted}`);
    },
  }),
);
