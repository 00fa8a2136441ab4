import { flag } from "@/lib/cli/basic-types";
import { command, maybe, show } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { check, feature, rule, watchedRule, type Finding } from "@/lib/config/feature";
import { setting } from "@/lib/config/setting";
import { accounts } from "../accounts/config";
import { SONET_CHASSIS } from "../sonet";
import { posFraming, posPorts } from "../sonet/config";
import { hdlcTunnels, pppLinks, pppLogins, pppMonitoring, pppOf, pppPorts, REPORT_SECONDS } from "./config";
import { linkCommands } from "./link";
import { loginCommands } from "./login";
import { pppScreen } from "./show";
import { pppStatus } from "./status";

const isAlphanumeric = (word: string) => /^[a-z0-9]+$/i.test(word);

function authenticationRisks(config: Config): Finding[] {
  const asking = pppPorts.of(config).find((port) => pppOf(config, port).authentication !== "off");
  if (!asking || accounts.rows(config).some(({ level }) => level === "pppuser")) return [];
  return [
    {
      severity: "high",
      title: `Port ${asking} authenticates its peer, but there is no PPP account`,
      reason: "No peer can pass, so the link stays down. Create a pppuser account with the peer's name and password.",
      confidential: true,
    },
  ];
}

export const pppFeature = feature({
  id: "ppp",
  title: "PPP",
  tables: [pppLinks, pppLogins, pppMonitoring, hdlcTunnels],
  readings: [pppStatus],
  examples: [
    { model: "blackdiamond6808", script: `${SONET_CHASSIS}\nconfigure ppp bcp off ports 1:2,1:4` },
    { model: "alpine3808", script: "configure slot 1 module wm4t1\nconfigure slot 2 module wm1t3" },
  ],
  parts: [
    linkCommands(pppLinks, "ports <port>", ({ port }, config) => posPorts.has(config, port)),
    loginCommands(pppLogins, "ports <port>"),
    rule(
      pppLogins,
      ({ port, user, password, encrypted }, config) =>
        posPorts.has(config, port) &&
        !(isAlphanumeric(user) && (encrypted || isAlphanumeric(password))) &&
        "A PoS port's PPP name and password hold only letters and digits.",
      "user",
    ),
    setting(pppMonitoring, "configure ppp echo <echoSeconds> <echoMisses> ports <port>", {
      help: "Sends echo requests on an idle link, and takes it down when they go unanswered.",
      unset: "configure ppp echo off ports <port>",
    }),
    rule(
      pppMonitoring,
      ({ echoSeconds, echoMisses }) =>
        (echoSeconds === null) !== (echoMisses === null) && "Give both the echo interval and the misses, or neither.",
      "echoMisses",
    ),
    setting(pppMonitoring, "configure ppp quality <quality> {<reportSeconds>} ports <port>", {
      help: "Takes a link down while less than this share of its packets arrives whole.",
      unset: "configure ppp quality off ports <port>",
    }),
    rule(
      pppMonitoring,
      ({ quality, reportSeconds }) =>
        quality === null &&
        reportSeconds !== REPORT_SECONDS &&
        `Quality reports need a required quality. Give one, or leave the interval at ${REPORT_SECONDS}.`,
      "reportSeconds",
    ),
    setting(pppMonitoring, "configure ppp delayed-down-time <delayedDown> ports <port>", {
      help: "Sets how long PPP waits for a failed line to come back before it takes the link down.",
    }),
    setting(hdlcTunnels, "configure ports <port> tunnel hdlc <mode>", {
      help: "Carries a PoS port's raw HDLC frames across an MPLS network, in place of ending PPP here.",
    }),
    watchedRule(hdlcTunnels, [pppLinks], ({ port }, config) => {
      const { encapsulation } = pppLinks.get(config, port);
      const protocol = encapsulation.toUpperCase();
      return (
        encapsulation !== "none" && `Port ${port} cannot both run ${protocol} and tunnel HDLC. Turn one off first.`
      );
    }),
    command("unconfigure ppp ports <ports>", {
      help: "Restores the default PPP settings.",
      args: { ports: pppPorts.list },
      run({ config }, { ports }) {
        for (const port of ports) {
          config.remove(pppLinks, port);
          config.remove(pppLogins, port);
          config.remove(pppMonitoring, port);
          config.remove(posFraming, port);
        }
      },
    }),
    show("show ppp {info} {{ports} <ports>} {<detail>}", {
      help: "Shows the settings and state of PPP links. With detail, also what was learned of each peer.",
      args: { ports: maybe(pppPorts.list), detail: maybe(flag("detail")) },
      run(view, { ports, detail = false }) {
        const listed = view.read(pppStatus).filter(({ port }) => ports?.includes(port) ?? true);
        return listed.map((status) => pppScreen(status, detail)).join("\n\n") || "This switch has no PPP ports.";
      },
    }),
    check(authenticationRisks),
  ],
});
