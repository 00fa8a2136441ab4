import type { Config } from "@/lib/config/config";
import { accounts } from "./config";

const TYPES = { admin: "Admin", user: "User", pppuser: "PPP User" };
const BUILT_IN = ["admin", "user"];

/** Nothing logs in with a switch's own accounts while it has no listener, so both login counts are 0. */
export function accountsScreen(config: Config): string {
  const rank = (name: string) => (BUILT_IN.includes(name) ? BUILT_IN.indexOf(name) : BUILT_IN.length);
  const rows = accounts
    .rows(config)
    .toSorted((a, b) => rank(a.name) - rank(b.name))
    .map(
      ({ name, level }) =>
        `${name.padStart(16)}    ${level === "admin" ? "R/W" : "RO "}${"0".padStart(9)}${"0".padStart(8)}${TYPES[level].padStart(10)}`,
    );
  return [
    "   User Name      Access LoginOK  Failed User Type",
    "----------------  ------ -------  ------ ---------",
    ...rows,
    "-".repeat(50),
    "(*) - Account locked",
  ].join("\n");
}
