import type { ArpEntry } from "@/lib/features/arp/table";
import type { FdbEntry } from "@/lib/features/fdb/table";
import type { Vlan } from "@/lib/features/vlans/config";
import { contains, parseIp } from "@/lib/values/ip";
import { formatPorts, type Port } from "@/lib/values/ports";
import { Problem } from "@/lib/values/problem";
import { capitalise } from "@/lib/values/wording";
import type { PlacedPage } from "../frames/navigation";
import { switchHref } from "../switch/context";

/** All that can be found from one switch. */
export interface Haystack {
  readonly name: string;
  readonly isAdmin: boolean;
  readonly pages: readonly PlacedPage[];
  readonly switches: readonly { name: string; model: string }[];
  readonly ports: readonly { port: Port; description: string }[];
  readonly vlans: readonly Pick<Vlan, "name" | "tag" | "address">[];
  readonly fdb: readonly Pick<FdbEntry, "mac" | "vlan" | "ports">[];
  readonly arp: readonly Pick<ArpEntry, "ip" | "mac" | "vlan">[];
  readonly hosts: readonly { name: string; ip: string; mac: string; at: { switch: string; port: Port } }[];
}

export interface Result {
  readonly title: string;
  readonly note: string;
  readonly href: string;
}

export interface ResultGroup {
  readonly title: string;
  readonly results: readonly Result[];
  /** How many more there are. */
  readonly more: number;
}

const MOST_IN_GROUP = 8;
const [EXACT, START, WITHIN, NO_MATCH] = [3, 2, 1, 0];

/** How well the query fits the best of several texts. */
function fit(query: string, ...texts: (string | null)[]): number {
  const words = query.split(" ");
  const fits = texts.map((given) => {
    const text = given?.toLowerCase() ?? "";
    if (text === query) return EXACT;
    if (text.startsWith(query)) return START;
    return words.every((word) => text.includes(word)) ? WITHIN : NO_MATCH;
  });
  return Math.max(NO_MATCH, ...fits);
}

/** Takes any of the usual notations, and any four digits or more of the address. */
function fitMac(query: string, mac: string): number {
  const digits = query.replaceAll(/[:.-]/g, "");
  const isIpLike = /^\d{1,3}\.[\d.]*$/.test(query);
  return !isIpLike && /^[0-9a-f]{4,}$/.test(digits) ? fit(digits, mac.replaceAll(":", "")) : NO_MATCH;
}

/** A bare number is a port or a tag, and would otherwise be found in every address. */
function fitIp(query: string, prefix: string | null): number {
  return prefix && query.includes(".") ? fit(query, prefix, prefix.replace(/\/.*/, "")) : NO_MATCH;
}

type Finder = (query: string, haystack: Haystack) => (Result & { readonly fit: number })[];

function link(name: string, page: string, query: Record<string, string>): string {
  return switchHref(name, `${page}?${new URLSearchParams(query)}`);
}

const pages: Finder = (query, { name, isAdmin, pages: all }) => [
  { title: "Overview", note: name, href: switchHref(name), fit: fit(query, "Overview") },
  ...all
    .filter(({ task }) => isAdmin || task !== "configuration")
    .map(({ title, task, path, slug, features = [] }) => ({
      title,
      note: capitalise(task),
      href: switchHref(name, path),
      fit: fit(query, title) || Math.min(WITHIN, fit(query, [task, title, slug, ...features].join(" "))),
    })),
];

const switches: Finder = (query, { name: current, switches: all }) =>
  all
    .filter(({ name }) => name !== current)
    .map(({ name, model }) => ({ title: name, note: model, href: switchHref(name), fit: fit(query, name) }));

const ports: Finder = (query, { name, isAdmin, ports: all }) => {
  const number = query.replace(/^ports? ?/, "");
  return all.map(({ port, description }) => ({
    title: `Port ${port}`,
    note: description,
    href: link(name, isAdmin ? "configuration/ports" : "statistics/ports", { ports: port }),
    fit: Math.max(number && port.startsWith(number) ? fit(number, port) : NO_MATCH, fit(query, description)),
  }));
};

const vlans: Finder = (query, { name, isAdmin, vlans: all }) => {
  const wanted = query.replace(/^(vlan|tag) /, "");
  const ip = parseIp(query);
  return all.map(({ name: vlan, tag, address }) => ({
    title: `VLAN ${vlan}`,
    note: [tag && `tag ${tag}`, address].filter(Boolean).join(" · "),
    href: isAdmin ? link(name, "configuration/vlans", { vlan }) : link(name, "statistics/vlans", { vlan }),
    fit: Math.max(
      fit(wanted, vlan),
      wanted === `${tag}` ? EXACT : NO_MATCH,
      fitIp(query, address),
      address && !(ip instanceof Problem) && contains(address, ip) ? START : NO_MATCH,
    ),
  }));
};

const hosts: Finder = (query, haystack) =>
  haystack.hosts.map(({ name, ip, mac, at }) => ({
    title: name,
    note: `${ip} · ${at.switch} port ${at.port}`,
    href: link(at.switch, "statistics/topology", { tab: "hosts", host: name }),
    fit: Math.max(fit(query, name), fitIp(query, ip), fitMac(query, mac)),
  }));

const fdb: Finder = (query, haystack) =>
  haystack.fdb.map(({ mac, vlan, ports: list }) => ({
    title: mac,
    note: `VLAN ${vlan}${list.length > 0 ? ` · port ${formatPorts(list)}` : ""}`,
    href: link(haystack.name, "statistics/fdb", { filter: mac }),
    fit: fitMac(query, mac),
  }));

const arp: Finder = (query, haystack) =>
  haystack.arp.map(({ ip, mac, vlan }) => ({
    title: ip,
    note: vlan ? `${mac} · VLAN ${vlan}` : mac,
    href: link(haystack.name, "statistics/ip-arp", { filter: ip }),
    fit: Math.max(fitIp(query, ip), fitMac(query, mac)),
  }));

const FINDERS = {
  Pages: pages,
  Ports: ports,
  VLANs: vlans,
  Switches: switches,
  "FDB entries": fdb,
  "ARP entries": arp,
  "Hosts in the lab": hosts,
};

/** The best fit comes first, so that Enter goes there. With nothing typed, every page is offered. */
export function search(typed: string, haystack: Haystack): ResultGroup[] {
  const query = typed.trim().toLowerCase().replaceAll(/\s+/g, " ");
  if (query === "") return [{ title: "Pages", results: pages(query, haystack), more: 0 }];
  return Object.entries(FINDERS)
    .map(([title, find]) => {
      const found = find(query, haystack)
        .filter((result) => result.fit > NO_MATCH)
        .sort((a, b) => b.fit - a.fit);
      return { title, results: found.slice(0, MOST_IN_GROUP), more: Math.max(0, found.length - MOST_IN_GROUP) };
    })
    .filter(({ results }) => results.length > 0)
    .sort((a, b) => (b.results[0]?.fit ?? 0) - (a.results[0]?.fit ?? 0));
}
