import { host, ipAddress } from "@/lib/cli/address-types";
import { flag, integer, withExamples } from "@/lib/cli/basic-types";
import type { ValueType } from "@/lib/cli/value-type";
import { action, maybe } from "@/lib/config/command";
import { feature } from "@/lib/config/feature";
import type { View } from "@/lib/config/view";
import { addressOf, type Ip } from "@/lib/values/ip";
import { Problem, refuse } from "@/lib/values/problem";
import { splitTrimmed } from "@/lib/values/text";
import { routerInterfaces } from "../ip/config";
import { rangeWidth } from "../ip/range-width";
import { secondariesByIp } from "../vlan-aggregation/config";
import { clientCommands } from "./clients";
import { lookUp, unknownHost } from "./names";
import { prober } from "./probe";
import { pingScreen, telnetScreen, tracerouteScreen } from "./show";

const DEFAULT_PAYLOAD = 8;
const TELNET_PORT = 23;
const ECHOES = 4;
const LONGEST_SWEEP = 1000;
const payload = withExamples(integer(1, 9166, "bytes"), "64", "70");

/** `64`, or `64 - 70` with or without the spaces: the sizes to send in turn. */
const sizes: ValueType<readonly number[]> = {
  spec: { kind: "text", example: "64 - 70" },
  label: "start size {- end size}",
  width: rangeWidth,
  parse(text) {
    const [start = "", ...rest] = splitTrimmed(text, "-");
    const [first, last] = [
      payload.parse(start, undefined),
      payload.parse(rest.length > 0 ? rest.join("-") : start, undefined),
    ];
    if (first instanceof Problem) return first;
    if (last instanceof Problem) return last;
    if (last < first) return new Problem(`The sizes run backwards. Write ${last} - ${first}.`);
    if (last - first >= LONGEST_SWEEP) return new Problem(`One ping tries ${LONGEST_SWEEP} sizes at most.`);
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  },
  format: (values) => `${values[0]} - ${values.at(-1)}`,
  examples: () => ["64", "64 - 70"],
};

function checkSource({ config }: View, source: Ip | undefined): void {
  if (source === undefined || secondariesByIp.find(config, source).length > 0) return;
  if (!routerInterfaces(config).some(({ address }) => addressOf(address) === source)) {
    refuse(`${source} is not an address of this switch. Give that of one of its VLANs.`);
  }
}

export const reachabilityFeature = feature({
  id: "reachability",
  title: "Ping, traceroute and SSH2 clients",
  tables: [],
  parts: [
    action("ping {<udp>} {<continuous>} {size <sizes>} <target> {from <source>} {with <recordRoute>}", {
      help: "Sends echo requests into the lab, and says why they go unanswered. A continuous ping ends after four.",
      level: "user",
      args: {
        udp: maybe(flag("udp")),
        continuous: maybe(flag("continuous")),
        sizes: maybe(sizes),
        target: host,
        source: maybe(ipAddress),
        recordRoute: maybe(flag("record-route")),
      },
      run(view, { udp, sizes = [DEFAULT_PAYLOAD], target, source, recordRoute = false }) {
        if (udp && (source || recordRoute)) refuse("A UDP ping takes neither from nor with record-route.");
        checkSource(view, source);
        const destination = lookUp(view, target);
        if (!destination) return unknownHost(target);
        const payloads = sizes.length > 1 ? sizes : Array.from({ length: ECHOES }, () => sizes).flat();
        return pingScreen(
          view.read(prober),
          { kind: udp ? "udp-echo" : "echo", destination, source },
          payloads,
          recordRoute,
        );
      },
    }),
    action("traceroute <target> {from <source>} {ttl <ttl>} {port <port>}", {
      help: "Lists the routers on the way to an address in the lab.",
      level: "user",
      args: { target: host, source: maybe(ipAddress), ttl: maybe(integer(1, 255)), port: maybe(integer(1, 65535)) },
      run(view, { target, source, ttl = 30, port = 33434 }) {
        checkSource(view, source);
        const destination = lookUp(view, target);
        if (!destination) return unknownHost(target);
        return tracerouteScreen(
          view.read(prober),
          { kind: "trace", destination, source, port, payload: DEFAULT_PAYLOAD },
          ttl,
        );
      },
    }),
    action("telnet <target> {<port>}", {
      help: "Tries whether a TCP connection gets to an address in the lab and back. It opens no session there.",
      level: "user",
      args: { target: host, port: maybe(integer(1, 65535)) },
      run(view, { target, port = TELNET_PORT }) {
        const destination = lookUp(view, target);
        return destination ? telnetScreen(view.read(prober), destination, port) : unknownHost(target);
      },
    }),
    action("nslookup <target>", {
      help: "Gives the address of a host in the lab.",
      level: "user",
      args: { target: host },
      run(view, { target }) {
        const address = lookUp(view, target);
        return address ? `Name:    ${target}\nAddress: ${address}` : unknownHost(target);
      },
    }),
    clientCommands,
  ],
});
