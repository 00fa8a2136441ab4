import { accessLists } from "@/lib/features/access-lists/config";
import { accessListHits } from "@/lib/features/access-lists/show";
import { queueTraffic, winsAnnouncements } from "@/lib/features/qos/state";
import { groupBy } from "../memo";
import { flowsIn } from "../traffic/flows";
import { loadsIn } from "../traffic/loads";
import { meterId, meterKey } from "../traffic/meters";
import { evaluate, instant } from "../traffic/rate";
import { source, wholeCounts } from "./source";

const WINS_PORT = 137;

export const policySources = [
  source(accessListHits, (scene) => {
    const counts = wholeCounts(scene, "rule");
    const rules = accessLists.rows(scene.device.config);
    return Object.fromEntries(rules.map(({ name }) => [name, counts.get(meterKey("rule", "", name))?.hits ?? 0]));
  }),

  source(queueTraffic, (scene) => {
    const [loads, moment] = [loadsIn(scene.network).get(scene.device.name), instant(scene.view.now)];
    const queues = Array.from(wholeCounts(scene, "queue"), ([key, { packets = 0, overflows = 0 }]) => {
      const packetsPerSecond = Math.round(evaluate(loads?.get(key)?.packets, moment));
      return { ...meterId(key), counts: { packets, packetsPerSecond, overflows } };
    });
    const byProfile = (ofPort: typeof queues) =>
      Object.fromEntries(ofPort.map((each) => [each.subject.toUpperCase(), each.counts]));
    return Object.fromEntries(
      Array.from(
        groupBy(queues, (queue) => queue.port),
        ([port, ofPort]) => [port, byProfile(ofPort)],
      ),
    );
  }),

  source(winsAnnouncements, ({ view, network, device }) => {
    const bindings = flowsIn(network).flatMap(({ flow, from, outward }) => {
      const port =
        flow.protocol === "udp" && flow.port === WINS_PORT && outward.hops.find((hop) => hop.device === device)?.in;
      if (!port) return [];
      return {
        station: from.name,
        user: from.host.user ?? null,
        address: from.ip,
        mac: from.mac,
        port,
        heardAt: view.now,
      };
    });
    return [...new Map(bindings.map((binding) => [binding.station, binding])).values()];
  }),
];
