import { command, maybe } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { group, type Part } from "@/lib/config/feature";
import { planner, type Planning } from "@/lib/config/planning";
import { RowSyntax } from "@/lib/config/row-syntax";
import {
  clientProfile,
  httpServer,
  httpsServer,
  sshServer,
  tcpPort,
  telnetServer,
  type Service,
  type ServiceTable,
} from "./config";

const OPTIONS = "{access-profile <profile>} {port <tcpPort>}";

interface Spelling {
  /** What follows `enable` and `disable`. */
  readonly words: string;
  readonly help: string;
  readonly enableAliases?: readonly string[];
  /** The command that switches it off, where that depends on the rest. */
  disable?(config: Config): string;
}

/** Only `enable` takes the profile and port, so a service that is off is switched on to set them, and off again. */
function service(table: ServiceTable, { words, help, enableAliases = [], disable }: Spelling): Part {
  const syntax = `enable ${words} ${OPTIONS}`;
  const enable = new RowSyntax(table, syntax);

  function reach(plan: Planning, to: Service): void {
    const from = table.get(plan.current);
    const optionsDiffer = from.profile !== to.profile || from.tcpPort !== to.tcpPort;
    if (optionsDiffer || (to.enabled && (plan.detail || !from.enabled))) enable.plan(plan, [to], () => from);
    if (!to.enabled) plan.run(disable?.(plan.current) ?? `disable ${words}`);
  }

  return group(
    command([syntax, ...enableAliases], {
      help: `${help} An option that is left out stays as it is.`,
      args: { profile: maybe(clientProfile), tcpPort: maybe(tcpPort) },
      run: ({ config }, given) => config.update(table, {}, { ...given, enabled: true }),
    }),
    planner(table, {
      remove(plan) {
        const [from, to] = [table.get(plan.current), table.get(plan.target)];
        if (from.profile === null || from.profile === to.profile) return;
        // One profile replaces another directly where it can, so that the service is never open to everyone.
        if (to.profile === null || plan.thorough) reach(plan, { ...to, profile: null });
      },
      build: (plan) => reach(plan, table.get(plan.target)),
    }),
  );
}

function switchOff(syntax: string, help: string, ...tables: ServiceTable[]): Part {
  return command(syntax, {
    help,
    run({ config }) {
      for (const table of tables) config.update(table, {}, { enabled: false });
    },
  });
}

export const serviceCommands = group(
  service(telnetServer, { words: "telnet", help: "Accepts Telnet sessions." }),
  switchOff("disable telnet", "Refuses Telnet sessions.", telnetServer),
  service(sshServer, { words: "ssh2", help: "Accepts SSH2 sessions." }),
  switchOff("disable ssh2", "Refuses SSH2 sessions.", sshServer),
  service(httpServer, {
    words: "web",
    help: "Serves the switch's own web pages over HTTP.",
    enableAliases: [`enable web http ${OPTIONS}`],
    disable: (config) => (httpsServer.get(config).enabled ? "disable web http" : "disable web"),
  }),
  command("enable web none {port <tcpPort>}", {
    help: "Serves the switch's own web pages over HTTP, with no access profile.",
    args: { tcpPort: maybe(tcpPort) },
    run: ({ config }, given) => config.update(httpServer, {}, { ...given, profile: null, enabled: true }),
  }),
  service(httpsServer, { words: "web https", help: "Serves the switch's own web pages over HTTPS." }),
  switchOff("disable web", "Refuses web access, by HTTP and by HTTPS.", httpServer, httpsServer),
  switchOff("disable web http", "Refuses web access by HTTP.", httpServer),
  switchOff("disable web https", "Refuses web access by HTTPS.", httpsServer),
);
