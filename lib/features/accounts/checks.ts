import type { Config } from "@/lib/config/config";
import type { Finding } from "@/lib/config/feature";
import { accounts } from "./config";

const OPEN_TO = {
  admin: "Anyone who reaches the switch can change anything on it.",
  user: "Anyone who reaches the switch can read its configuration.",
  pppuser: "Any PPP peer can authenticate with this name.",
};

const RESTORED_ADMINISTRATOR: Finding = {
  severity: "medium",
  title: "The default admin account is deleted",
  reason:
    "A configuration download brings it back without a password. Create it again with a password, or delete it after every download.",
  confidential: true,
};

export function accountRisks(config: Config): Finding[] {
  const open = accounts
    .rows(config)
    .filter(({ hash }) => hash === null)
    .map(({ name, level }): Finding => ({
      severity: level === "admin" ? "high" : "medium",
      title: `Account ${name} has no password`,
      reason: `${OPEN_TO[level]} Give the account a password.`,
      confidential: true,
    }));
  return accounts.find(config, "admin") ? open : [...open, RESTORED_ADMINISTRATOR];
}
