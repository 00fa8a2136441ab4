/** The layers of lib/, lowest first. Each may import only those before it. See docs/architecture.md. */
const LAYERS = [
  "values",
  "hardware",
  "cli",
  "config",
  "features",
  "switch",
  "network",
  "remote",
  "store",
  "server",
  "bin",
];
const PURE = LAYERS.slice(0, LAYERS.indexOf("remote")).join("|");
const TESTS = "\\.test\\.ts$";

const upward = LAYERS.slice(0, -1).map((layer, index) => ({
  name: `${layer}-imports-only-lower-layers`,
  severity: "error",
  from: { path: `^lib/${layer}/`, pathNot: TESTS },
  to: { path: `^(lib/(${LAYERS.slice(index + 1).join("|")})|app|components)/` },
}));

module.exports = {
  forbidden: [
    ...upward,
    {
      name: "no-cycles",
      severity: "error",
      from: { pathNot: "^lib/store/generated" },
      to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } },
    },
    {
      name: "the-store-knows-no-protocol",
      severity: "error",
      from: { path: "^lib/store/", pathNot: TESTS },
      to: { path: "^lib/remote/" },
    },
    {
      name: "only-the-gate-sends-for-a-switch",
      severity: "error",
      from: { path: "^lib/(server|bin)/", pathNot: ["^lib/server/outbound/gate\\.ts$", TESTS] },
      to: { path: "^lib/remote/(syslog/|tftp/|snmp/traps)", dependencyTypesNot: ["type-only"] },
    },
    {
      name: "cli-knows-no-hardware",
      severity: "error",
      from: { path: "^lib/cli/", pathNot: TESTS },
      to: { path: "^lib/hardware/" },
    },
    {
      name: "the-core-is-pure",
      severity: "error",
      from: { path: `^lib/(${PURE})/`, pathNot: TESTS },
      to: {
        path: "^(node:)?(fs|net|http|https|dgram|dns|os|child_process)(/|$)|node_modules/(next|react|@prisma|ws)/",
      },
    },
    {
      name: "the-browser-takes-only-types-from-the-core",
      severity: "error",
      from: { path: "^components/", pathNot: TESTS },
      to: { path: "^lib/", pathNot: "^lib/(values|hardware)/", dependencyTypesNot: ["type-only"] },
    },
    {
      name: "routes-hold-only-pages",
      severity: "error",
      from: { path: "^app/" },
      to: { path: "^lib/", dependencyTypesNot: ["type-only"] },
    },
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
  },
};
