import { ipAddress } from "@/lib/cli/address-types";
import { MAX_LINE_LENGTH } from "@/lib/cli/tokens";
import { command, maybe } from "@/lib/config/command";
import { sameFields } from "@/lib/config/config";
import { group, rule } from "@/lib/config/feature";
import { planner } from "@/lib/config/planning";
import { refuse } from "@/lib/values/problem";
import { count } from "@/lib/values/wording";
import { spellCommunity } from "./communities";
import {
  communityString,
  encryptedFlag,
  TRAP_PORT,
  trapMode,
  trapReceivers,
  udpPort,
  type TrapReceiver,
} from "./config";

function addition(row: TrapReceiver): string {
  const words = ["configure snmp add trapreceiver", row.address];
  if (row.udpPort !== TRAP_PORT) words.push(`port ${row.udpPort}`);
  words.push(`community ${spellCommunity(row)}`);
  if (row.source !== null) words.push(`from ${row.source}`);
  if (row.mode !== "enhanced") words.push(`mode ${row.mode}`);
  return words.join(" ");
}

function deletion(row: TrapReceiver): string {
  return `configure snmp delete trapreceiver ${row.address} port ${row.udpPort} community ${spellCommunity(row)}`;
}

const options = { udpPort: maybe(udpPort), encrypted: maybe(encryptedFlag) };

export const receiverCommands = group(
  command(
    "configure snmp add trapreceiver <address> {port <udpPort>} community {<encrypted>} <community> {from <source>} {mode <mode>}",
    {
      help: "Adds a station that traps are sent to.",
      args: {
        ...options,
        address: ipAddress,
        community: communityString,
        source: maybe(ipAddress),
        mode: maybe(trapMode),
      },
      confidential: true,
      run: ({ config }, given) => config.put(trapReceivers, trapReceivers.make(given)),
    },
  ),
  command(
    "configure snmp delete trapreceiver [all | <address> {port <udpPort>} {community {<encrypted>} <community>}]",
    {
      help: "Removes the trap receivers that match what is given.",
      args: { ...options, address: maybe(ipAddress), community: maybe(communityString) },
      confidential: true,
      run({ config }, given) {
        const named = [...Object.keys(given), ...(given.community === undefined ? [] : ["encrypted"])];
        const found = trapReceivers.rows(config).filter((row) => sameFields(row, trapReceivers.make(given), named));
        if (found.length === 0 && given.address)
          refuse(`No trap receiver at ${given.address} matches. "show management" lists them.`);
        for (const row of found) config.remove(trapReceivers, row);
      },
    },
  ),
  rule(
    trapReceivers,
    (row) => {
      const excess = Math.max(addition(row).length, deletion(row).length) - MAX_LINE_LENGTH;
      return (
        excess > 0 && `This would not fit on a command line. Shorten the community by ${count(excess, "character")}.`
      );
    },
    "community",
  ),
  planner(trapReceivers, {
    remove(plan, changes) {
      for (const { from, to } of changes) if (from && !to) plan.run(deletion(from));
    },
    build(plan, changes) {
      for (const { to } of changes) if (to) plan.run(addition(to));
    },
  }),
);
