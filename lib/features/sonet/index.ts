import { flag } from "@/lib/cli/basic-types";
import { command, maybe, show } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { check, feature, rule, type Finding } from "@/lib/config/feature";
import { setting } from "@/lib/config/setting";
import { inventoryOf } from "../slots/config";
import { posFraming, sonet, sonetPorts, type Sonet } from "./config";
import { sonetScreen } from "./show";
import { sonetStatus } from "./status";

const ATM_TRACE_LENGTH = 62;

const kindOf = ({ port }: Sonet, config: Config) => inventoryOf(config).kinds.get(port);

function loopedPorts(config: Config): Finding[] {
  return sonet
    .rows(config)
    .filter(({ loop }) => loop !== "off")
    .map(({ port, loop }) => ({
      severity: "medium",
      title: `Port ${port} is in ${loop} loopback`,
      reason: "It carries no traffic until the test is ended.",
      fix: [`configure sonet loop off ports ${port}`],
    }));
}

export const SONET_CHASSIS = `configure slot 1 module p3c
  configure slot 2 module a3c
  configure slot 3 module g8x
  configure slot 4 module p12c`;

export const sonetFeature = feature({
  id: "sonet",
  title: "SONET",
  tables: [sonet, posFraming],
  readings: [sonetStatus],
  examples: [{ model: "blackdiamond6808", script: SONET_CHASSIS }],
  parts: [
    setting(sonet, "configure sonet framing <framing> ports <port>", { help: "Chooses SONET or SDH framing." }),
    setting(sonet, "configure sonet clocking <clocking> ports <port>", {
      help: "Times what ports send by their own clock, or by the signal that they receive.",
    }),
    setting(sonet, "configure sonet loop <loop> ports <port>", {
      help: "Loops an OC-12 port's own signal back to it (internal), or the far end's back to the far end (line).",
      appliesTo: (row, config) => kindOf(row, config) === "oc12",
    }),
    rule(
      sonet,
      (row, config) =>
        row.loop !== "off" && kindOf(row, config) !== "oc12" && `Port ${row.port} is OC-3. Only OC-12 has loopback.`,
      "loop",
    ),
    setting(sonet, "configure sonet threshold signal fail <signalFail> ports <port>", {
      help: "Sets the bit error rate, as a negative power of ten, above which a port goes down.",
    }),
    setting(sonet, "configure sonet threshold signal degrade <signalDegrade> ports <port>", {
      help: "Sets the bit error rate, as a negative power of ten, above which a signal counts as degraded.",
    }),
    setting(sonet, "configure sonet trace section <sectionByte> ports <port>", {
      help: "Sets the byte that identifies a port under SONET framing.",
    }),
    setting(sonet, "configure sonet trace section string <sectionTrace> ports <port>", {
      help: "Sets the text that identifies a port under SDH framing.",
    }),
    setting(sonet, "configure sonet trace path <pathTrace> ports <port>", {
      help: "Sets the text that identifies this end of the path.",
    }),
    rule(
      sonet,
      (row, config) =>
        row.pathTrace.length > ATM_TRACE_LENGTH &&
        kindOf(row, config) === "atm" &&
        `An ATM port's path trace takes ${ATM_TRACE_LENGTH} characters at most, not ${row.pathTrace.length}.`,
      "pathTrace",
    ),
    setting(sonet, "configure sonet signal label <signalLabel> ports <port>", {
      help: "Sets the payload type that a port announces and expects.",
    }),
    command("unconfigure sonet ports <ports>", {
      help: "Restores the default SONET settings.",
      args: { ports: sonetPorts.list },
      run({ config }, { ports }) {
        for (const port of ports) config.remove(sonet, port);
      },
    }),
    setting(posFraming, "configure ppp pos checksum <checksum> ports <port>", {
      help: "Sets the size in bits of the HDLC frame check sequence.",
    }),
    setting(posFraming, "configure ppp pos scrambling <scrambling> ports <port>", {
      help: "Scrambles the payload, as RFC 2615 recommends, or leaves it clear for older equipment.",
    }),
    show("show sonet {{ports} <ports>} {<detail>}", {
      help: "Shows the SONET settings, state and active events of PoS and ATM ports. With detail, also event counts.",
      args: { ports: maybe(sonetPorts.list), detail: maybe(flag("detail")) },
      run(view, { ports, detail = false }) {
        const listed = view.read(sonetStatus).filter(({ port }) => ports?.includes(port) ?? true);
        return listed.map((status) => sonetScreen(status, detail)).join("\n\n") || "This switch has no SONET ports.";
      },
    }),
    check(loopedPorts),
  ],
});
