import type { Feature } from "@/lib/config/feature";

const PROFILES = `create access-profile nets type ipaddress
  create access-profile paths type as-path
  create access-profile blue type bgp-community
  create route-map red`;

const STATEMENTS =
  `match nlri-list nets, match as-path access-profile paths, match as-path 1, match community no-export,
  match community access-profile blue, match next-hop 10.0.1.1, match med 1, match origin igp, match tag 1,
  set as-path 1, set community remove, set community no-export, set community add no-export,
  set community delete no-export, set community access-profile blue, set community add access-profile blue,
  set community delete access-profile blue, set next-hop 10.0.1.1, set med 1, set med internal, set med add 1,
  set med delete 1, set local-preference 1, set weight 1, set origin igp, set tag 1, set cost 1,
  set cost-type ase-type-1, set accounting-index 1 value 1, set lpm-routing, set dampening 15 750 2000 60,
  goto red`.split(/,\s+/);

const fullEntry = (sequence: number) => [
  `configure red add ${sequence} permit`,
  ...STATEMENTS.map((statement) => `configure red ${sequence} add ${statement}`),
];

export const examples: Feature["examples"] = [
  { model: "summit48si", script: `${PROFILES}\nconfigure red add 5 permit\nconfigure red add 10 deny match-one` },
  { model: "summit48si", script: [PROFILES, ...[5, 10, 20].flatMap(fullEntry)].join("\n") },
];
