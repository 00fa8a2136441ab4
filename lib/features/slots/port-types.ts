import { refined } from "@/lib/cli/basic-types";
import type { Token } from "@/lib/cli/tokens";
import type { ValueType } from "@/lib/cli/value-type";
import type { Config } from "@/lib/config/config";
import { portSpec, type Inventory } from "@/lib/hardware/inventory";
import type { PortKind } from "@/lib/hardware/port-kinds";
import { formatPorts, MGMT_PORT, parsePorts, type Port, type PortList } from "@/lib/values/ports";
import { Problem } from "@/lib/values/problem";
import { inventoryOf } from "./config";

/** A list may have spaces round its commas and hyphens. */
function listWidth(tokens: readonly Token[], at: number): number {
  let end = at + 1;
  while (tokens[end] && (/[,-]$/.test(tokens[end - 1]?.text ?? "") || /^[,-]/.test(tokens[end]?.text ?? ""))) end++;
  return end - at;
}

function examplePorts(config: Config): Port[] {
  const { data } = inventoryOf(config);
  return [...data.slice(0, 4), ...data.slice(-2)];
}

/** Any ports, the management port included. */
export const anyPortList: ValueType<PortList, Config> = {
  spec: { kind: "ports" },
  label: "portlist",
  width: listWidth,
  parse: (text, config) => parsePorts(text, inventoryOf(config)),
  format: formatPorts,
  suggest: () => ["all"],
  examples(config) {
    const some = examplePorts(config);
    const alternate = inventoryOf(config).data.filter((_, index) => index % 2 === 0);
    return [
      ...some,
      `${some[0]}-${some[1]}`,
      `${some[2]}-${some[3]}`,
      `${some[1]},${some.at(-1)}`,
      alternate.slice(0, 30).join(","),
      "all",
    ];
  },
};

/** Ports that switch traffic. */
export const portList = refined(
  anyPortList,
  (ports) => ports.at(-1) === MGMT_PORT && "The management port cannot be used for this.",
);

const isEthernet = (config: Config, each: Port) => portSpec(inventoryOf(config), each).ethernet;

const namedEthernetPorts = refined(portList, (ports, config) => {
  const other = ports.find((each) => !isEthernet(config, each));
  return other && `Port ${other} is not an Ethernet port.`;
});

/** Here `all` means all the Ethernet ports, whatever other modules the chassis holds. */
export const ethernetPortList: ValueType<PortList, Config> = {
  ...namedEthernetPorts,
  parse(text, config) {
    const all = text.toLowerCase() === "all" ? inventoryOf(config).data.filter((each) => isEthernet(config, each)) : [];
    return all.length > 0 ? all : namedEthernetPorts.parse(text, config);
  },
};

/** One port from `list`. As a table's key it lets a command name a whole list. */
function oneFrom(list: ValueType<PortList, Config>): ValueType<Port, Config> {
  return {
    spec: { kind: "port" },
    label: "port",
    plural: list,
    parse(text, config) {
      const ports = list.parse(text, config);
      if (ports instanceof Problem) return ports;
      return ports.length === 1 && ports[0] ? ports[0] : new Problem(`Give one port here, not ${ports.length}.`);
    },
    format: String,
    domain: (config) => inventoryOf(config).data.filter((each) => !(list.parse(each, config) instanceof Problem)),
    examples: examplePorts,
  };
}

export const anyPort = oneFrom(anyPortList);
export const port = oneFrom(portList);
export const ethernetPort = oneFrom(ethernetPortList);

/** An Ethernet port where a command takes exactly one, even as a key. */
export const singleEthernetPort: ValueType<Port, Config> = { ...ethernetPort, plural: undefined };

/** The ports of some kinds, such as those of the PoS modules. */
export interface PortFamily {
  /** Here `all` means all of the family. */
  readonly list: ValueType<PortList, Config>;
  readonly one: ValueType<Port, Config>;
  has(config: Config, port: Port): boolean;
  of(config: Config): PortList;
}

/** `noun` finishes the sentence "Port 1:1 is not …". */
export function portFamily(kinds: readonly PortKind[], noun: string): PortFamily {
  const known = new WeakMap<object, PortList>();
  const isMember = (inventory: Inventory, port: Port) => kinds.includes(inventory.kinds.get(port) as PortKind);
  const has = (config: Config, port: Port) => isMember(inventoryOf(config), port);
  const of = (config: Config) => {
    const inventory = inventoryOf(config);
    let members = known.get(inventory);
    if (!members) {
      const isFitted = kinds.some((kind) => inventory.fitted.has(kind));
      known.set(inventory, (members = isFitted ? inventory.data.filter((port) => isMember(inventory, port)) : []));
    }
    return members;
  };
  const named = refined(portList, (ports, config) => {
    const other = ports.find((port) => !has(config, port));
    return other && `Port ${other} is not ${noun}.`;
  });
  const examples = (config: Config) => [...new Set([...of(config).slice(0, 4), ...of(config).slice(-1)])];
  const list: ValueType<PortList, Config> = {
    ...named,
    parse(text, config) {
      if (text.toLowerCase() !== "all") return named.parse(text, config);
      return of(config).length > 0 ? of(config) : new Problem(`No port of this switch is ${noun}.`);
    },
    examples: (config) => [...examples(config), of(config).slice(0, 2).join(",") || "1", "all"],
  };
  return { list, one: { ...oneFrom(list), domain: of, examples }, has, of };
}
