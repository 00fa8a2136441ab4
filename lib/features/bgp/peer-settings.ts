import { sameFields, type Row } from "@/lib/config/config";
import { adjustment, group, rule, type Part } from "@/lib/config/feature";
import { setting, toggle } from "@/lib/config/setting";
import type { Table } from "@/lib/config/table";
import { dampeningFault } from "../route-maps/dampening";
import { DAMPENING_FIELDS, type Peer, type PeerField } from "./config";

type PeerTable = Table<string, Row, Peer>;

export function valuesOf(peer: Peer, fields: readonly PeerField[]): Partial<Peer> {
  return Object.fromEntries(fields.map((name) => [name, peer[name]]));
}

const SETTINGS = {
  "source-interface [any | vlan <sourceVlan>]": "Chooses the address that the session starts from.",
  "password [none | {<encrypted>} <password>]": "Sets the secret that both ends of the session must share.",
  "timer keep-alive <keepAlive> hold-time <holdTime>":
    "Sets how often keepalives are sent, and how long to wait for one.",
  "weight <weight>": "Ranks the routes that are received. The highest weight wins.",
  "<nextHopSelf>": "Chooses whether this switch is the next hop of the routes that it passes on.",
  "<sendCommunity>": "Chooses whether routes are sent with their communities.",
  "<reflectorClient>": "Chooses whether this switch is a route reflector for it.",
  "nlri-filter in <nlriIn>": "Limits the prefixes that are accepted.",
  "nlri-filter out <nlriOut>": "Limits the prefixes that are advertised.",
  "as-path-filter in <asPathIn>": "Limits the routes that are accepted, by their AS paths.",
  "as-path-filter out <asPathOut>": "Limits the routes that are advertised, by their AS paths.",
  "route-map-filter in <routeMapIn>": "Filters and changes the routes that are received.",
  "route-map-filter out <routeMapOut>": "Filters and changes the routes that are advertised.",
};

function peerRules(table: PeerTable): Part {
  const usual = table.make({});
  const values = ["halfLife", "reuse", "suppress", "maxSuppress"] as const;
  return group(
    rule(
      table,
      (row) => row.encrypted && row.password === null && "There is no secret to mark as encrypted.",
      "encrypted",
    ),
    rule(
      table,
      ({ holdTime }) => holdTime > 0 && holdTime < 3 && "The hold time is at least 3 seconds, or 0 for none.",
      "holdTime",
    ),
    rule(table, dampeningFault, "reuse"),
    rule(
      table,
      (row) =>
        row.dampeningMap !== null &&
        !sameFields(row, usual, values) &&
        "Dampening takes its values from a route map or from here, not both. Leave them at their defaults.",
      "dampeningMap",
    ),
    rule(
      table,
      (row) => !row.dampening && !sameFields(row, usual, DAMPENING_FIELDS) && "Switch dampening on to set its values.",
      "dampening",
    ),
    adjustment(table, (tx, before, after) => {
      if (before?.dampening && after && !after.dampening) tx.update(table, after, valuesOf(usual, DAMPENING_FIELDS));
    }),
  );
}

/** The commands that neighbours and peer groups share. `subject` is the words that name one of them. */
export function peerSettings(table: PeerTable, subject: string): Part {
  const configure = `configure bgp ${subject}`;
  return group(
    ...Object.entries(SETTINGS).map(([text, help]) => setting(table, `${configure} ${text}`, { help })),
    setting(
      table,
      `${configure} dampening {<halfLife> {<reuse> <suppress> <maxSuppress>} | route-map <dampeningMap>}`,
      {
        help: "Sets aside received routes that keep coming and going.",
        also: { dampening: true },
        unset: `${configure} no-dampening`,
      },
    ),
    toggle(table, "removePrivateAs", `bgp ${subject} remove-private-AS-numbers`, {
      help: "Takes private AS numbers out of the paths sent to external neighbours.",
    }),
    toggle(table, "softInReset", `bgp ${subject} soft-in-reset`, {
      help: "Keeps every received route, so that a soft reset can filter them again.",
    }),
    peerRules(table),
  );
}
