import type { BenchLab } from "./bench-lab";
import { NO_DEFAULT, sketch, vlan } from "./sketches";

/**
 * Routers by name. The nth link, such as `a-b`, is VLAN `ab` on port n of both, with addresses 10.0.n.1 and 10.0.n.2.
 * The nth router has VLAN `lan`, 172.16.n.0/24, with a host named after it on port 48: `pc-a`.
 */
export function routedLab(links: readonly string[], scripts: Readonly<Record<string, string>>): BenchLab {
  const ends = links.map((link, index) => ({ pair: link.split("-"), n: index + 1 }));
  const routers = Object.keys(scripts).map((name, index) => ({ name, lan: `172.16.${index + 1}` }));
  const wiring = (name: string) =>
    ends
      .filter(({ pair }) => pair.includes(name))
      .map(({ pair, n }) => vlan(pair.join(""), 100 + n, `${n}`, `10.0.${n}.${pair.indexOf(name) + 1}/24`));
  return sketch({
    switches: Object.fromEntries(
      routers.map(({ name, lan }) => [
        name,
        [NO_DEFAULT, vlan("lan", 2, "48", `${lan}.1/24`), ...wiring(name), scripts[name] ?? ""],
      ]),
    ),
    cables: ends.map(({ pair, n }) => pair.map((name) => `${name}/${n}`).join(" ")),
    hosts: Object.fromEntries(routers.map(({ name, lan }) => [`pc-${name}`, `${name}/48 ${lan}.9/24 ${lan}.1`])),
  });
}
