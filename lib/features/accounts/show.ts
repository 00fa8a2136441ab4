import type { View } from "@/lib/config/view";
import { accountLogins } from "./logins";

const TYPES = { admin: "Admin", user: "User", pppuser: "PPP User" };

export function accountsScreen(view: View): string {
  const rows = view
    .read(accountLogins)
    .map(({ name, level, succeeded, failed }) =>
      [
        name.padStart(16),
        level === "admin" ? "    R/W" : "    RO ",
        `${succeeded}`.padStart(9),
        `${failed}`.padStart(8),
        TYPES[level].padStart(10),
      ].join(""),
    );
  return [
    "   User Name      Access LoginOK  Failed User Type",
    "----------------  ------ -------  ------ ---------",
    ...rows,
    "-".repeat(50),
    "(*) - Account locked",
  ].join("\n");
}
