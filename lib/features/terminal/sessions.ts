import { integer } from "@/lib/cli/basic-types";
import { textTable } from "@/lib/cli/screen";
import { action, show } from "@/lib/config/command";
import { group } from "@/lib/config/feature";
import { reading, type View } from "@/lib/config/view";
import { refuse } from "@/lib/values/problem";
import { formatClock } from "@/lib/values/time";
import { localTime } from "../clock/config";

export interface Session {
  readonly id: number;
  readonly user: string;
  readonly type: "console" | "telnet" | "ssh2" | "web";
  readonly authentication: "local" | "RADIUS" | "TACACS+";
  /** The client's address, or null where it has none. */
  readonly from: string | null;
  readonly loginAt: number;
}

/** Who is logged in. Only whoever holds the connections knows, so it supplies this. */
export const sessions = reading("sessions", (): Session[] => [], "admin");

function sessionsScreen(view: View): string {
  const rows = view.read(sessions).map(({ id, user, type, authentication, from, loginAt }) => [
    id,
    formatClock(localTime(view, loginAt)),
    // Names of accounts are not for user-level eyes.
    view.level === "admin" ? user : "-",
    type,
    authentication,
    from ?? "-",
  ]);
  return textTable(["#", "Login Time", "User", "Type", "Auth", "Location"], rows);
}

export const sessionCommands = group(
  show("show session", { help: "Lists who is logged in.", run: sessionsScreen }),
  action("clear session <id>", {
    help: "Ends someone's session. They are told why.",
    args: { id: { ...integer(0, 2 ** 31 - 1), label: "session number" } },
    run(context, { id }) {
      const session = context.read(sessions).find((each) => each.id === id);
      if (!session) return refuse(`There is no session ${id}. "show session" lists their numbers.`);
      context.effect({ kind: "clearSession", id });
      context.writeLog({
        severity: "info",
        subsystem: "USER",
        message: `${context.user.name} cleared ${session.type} session ${id}`,
      });
    },
  }),
);
