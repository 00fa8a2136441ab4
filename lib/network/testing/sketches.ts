import type { ModelId } from "@/lib/hardware/models";
import { BenchLab, type LabInput } from "./bench-lab";

/** A VLAN's commands. Ports are untagged unless they end in `t`, as in `49-50t`. */
export function vlan(name: string, tag: number, ports: string, address?: string): string {
  const members = ports.split(" ").filter(Boolean);
  return [
    `create vlan ${name}`,
    `configure vlan ${name} tag ${tag}`,
    ...members.map((list) => `configure vlan ${name} add ports ${list.replace(/t$/, " tagged")}`),
    ...(address ? [`configure vlan ${name} ipaddress ${address}`, `enable ipforwarding vlan ${name}`] : []),
  ].join("\n");
}

export const NO_DEFAULT = "configure vlan Default delete ports all";

export interface Sketch {
  readonly model?: ModelId;
  /** Each switch's commands. */
  readonly switches: Record<string, string | readonly string[]>;
  /** Each as `a/49 b/49`. */
  readonly cables?: readonly string[];
  /** By name: `a/1 10.0.1.10/24`, and then any gateway. */
  readonly hosts?: Record<string, string>;
  readonly flows?: LabInput["flows"];
}

/** A lab file from a short description. */
export function labFile({ model = "summit48si", switches, cables = [], hosts = {}, flows }: Sketch): LabInput {
  return {
    switches: Object.entries(switches).map(([name, config]) => ({ name, model, config: [config].flat().join("\n") })),
    cables: cables.map((cable) => {
      const [from = "", to = ""] = cable.split(" ");
      return { from, to };
    }),
    hosts: Object.entries(hosts).map(([name, text]) => {
      const [at = "", ip = "", gateway] = text.split(" ");
      return { name, at, ip, gateway };
    }),
    flows,
  };
}

export const sketch = (lab: Sketch) => new BenchLab(labFile(lab));

/**
 * Routers r1, r2 and so on. Each has host h<n> in VLAN lan, 10.0.<n>.0/24. Each of `links`, such as `[1, 2]`, is VLAN
 * link1_2 with the addresses 10.1.2.1 and 10.1.2.2, on the port numbered ten above the far router.
 */
export function routers(links: readonly (readonly [number, number])[], commands: (router: number) => string): Sketch {
  const numbers = [...new Set(links.flat())];
  const configOf = (n: number) => [
    NO_DEFAULT,
    vlan("lan", 2, "1-2", `10.0.${n}.1/24`),
    ...links
      .filter((link) => link.includes(n))
      .map(([a, b]) => vlan(`link${a}_${b}`, a * 100 + b, `${10 + (n === a ? b : a)}`, `10.${a}.${b}.${n}/24`)),
    commands(n),
  ];
  return {
    switches: Object.fromEntries(numbers.map((n) => [`r${n}`, configOf(n)])),
    cables: links.map(([a, b]) => `r${a}/${10 + b} r${b}/${10 + a}`),
    hosts: Object.fromEntries(numbers.map((n) => [`h${n}`, `r${n}/1 10.0.${n}.10/24 10.0.${n}.1`])),
  };
}

/** The links of routers in a row. */
export const chain = (length: number) =>
  Array.from({ length: length - 1 }, (_, index) => [index + 1, index + 2] as const);
