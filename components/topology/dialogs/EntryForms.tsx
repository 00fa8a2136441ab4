import { useState } from "react";
import type { Cable, Flow, Host } from "@/lib/network/lab";
import { compareNatural } from "@/lib/values/names";
import { useSwitch } from "../../switch/context";
import { Dialog } from "../../ui/Dialog";
import { SelectField, TextField } from "../../ui/fields";
import { formatSpeed } from "../../ui/format";
import { numberIn, percentText, PROTOCOLS, useEntryForm } from "../entry-form";
import type { LiveHost } from "../lab";
import { hasPort, PlaceField } from "./PlaceField";

interface Props<Entry> {
  readonly entry?: Entry;
  onClose(): void;
}

const PAIRS = "grid grid-cols-2 items-start gap-3";

/** The lab holds a share from 0 to 1, so the server's message would give the wrong range. */
function DamageField({ error, ...field }: { value: string; error?: string; onChange(value: string): void }) {
  return (
    <TextField
      label="Frames damaged"
      hint="Percent, 0 to 100"
      placeholder="0"
      inputMode="decimal"
      error={error && "Give a percentage from 0 to 100."}
      {...field}
    />
  );
}

export function CableForm({ entry, onClose }: Props<Cable>) {
  const { name: current } = useSwitch();
  const { values, field, dialog } = useEntryForm({
    op: "cable",
    old: entry,
    initial: { from: entry?.from ?? `${current}/`, to: entry?.to ?? "/", errorRate: percentText(entry?.errorRate) },
    entryOf: (typed) => ({ ...typed, errorRate: numberIn(typed.errorRate, 100) }),
    onClose,
  });
  const own = [entry?.from, entry?.to];
  return (
    <Dialog {...dialog} disabled={!hasPort(values.from) || !hasPort(values.to)}>
      <PlaceField side="From" own={own} other={values.to} {...field("from")} />
      <PlaceField side="To" own={own} other={values.from} {...field("to")} />
      <div className={PAIRS}>
        <DamageField {...field("errorRate")} />
      </div>
    </Dialog>
  );
}

const AUTOMATIC = { value: "", label: "Autonegotiate" };
const SPEEDS = [AUTOMATIC, ...[10, 100, 1000, 10_000].map((mbps) => ({ value: `${mbps}`, label: formatSpeed(mbps) }))];
const DUPLEXES = [AUTOMATIC, { value: "full", label: "Full" }, { value: "half", label: "Half" }];
const optional = (text: string) => text.trim() || undefined;

export function HostForm({ entry, onClose }: Props<Host>) {
  const { name: current } = useSwitch();
  const { values, field, dialog } = useEntryForm({
    op: "host",
    old: entry,
    initial: {
      name: entry?.name ?? "",
      at: entry?.at ?? `${current}/`,
      ip: entry?.ip ?? "",
      gateway: entry?.gateway ?? "",
      groups: entry?.groups?.join(", ") ?? "",
      mac: entry?.mac ?? "",
      tag: `${entry?.tag ?? ""}`,
      speed: `${entry?.speed ?? ""}`,
      duplex: entry?.duplex ?? "",
      user: entry?.user ?? "",
      userVlan: entry?.userVlan ?? "",
      dhcpPools: entry?.dhcpPools?.join(", ") ?? "",
      errorRate: percentText(entry?.errorRate),
    },
    entryOf: (typed) => ({
      name: typed.name.trim(),
      at: typed.at,
      ip: typed.ip.trim(),
      gateway: optional(typed.gateway),
      groups: typed.groups.match(/[^\s,]+/g) ?? undefined,
      mac: optional(typed.mac),
      tag: numberIn(typed.tag),
      speed: numberIn(typed.speed),
      duplex: optional(typed.duplex),
      user: optional(typed.user),
      userVlan: optional(typed.userVlan),
      dhcpPools: optional(typed.dhcpPools)?.split(/\s*,\s*/),
      errorRate: numberIn(typed.errorRate, 100),
    }),
    onClose,
  });
  const hasRareSetting = (
    ["mac", "tag", "speed", "duplex", "user", "userVlan", "dhcpPools", "errorRate"] as const
  ).some((name) => entry?.[name]);
  return (
    <Dialog {...dialog} disabled={!values.name.trim() || !values.ip.trim() || !hasPort(values.at)}>
      <TextField label="Name" autoFocus {...field("name")} />
      <PlaceField own={[entry?.at]} {...field("at")} />
      <div className={PAIRS}>
        <TextField label="IP address" hint="With its mask, as 10.0.1.10/24, or dhcp" {...field("ip")} />
        <TextField label="Gateway" hint="Optional" {...field("gateway")} />
      </div>
      <TextField label="Multicast groups" hint="Optional, as 239.1.1.1, 239.1.1.2" {...field("groups")} />
      <details open={hasRareSetting}>
        <summary className="w-fit cursor-pointer font-medium">Link, tag and identity</summary>
        <div className={`${PAIRS} mt-3`}>
          <SelectField label="Speed" choices={SPEEDS} {...field("speed")} />
          <SelectField label="Duplex" choices={DUPLEXES} {...field("duplex")} />
          <TextField label="802.1Q tag" hint="1 to 4095" placeholder="Untagged" inputMode="numeric" {...field("tag")} />
          <DamageField {...field("errorRate")} />
          <TextField label="MAC address" placeholder="Automatic" {...field("mac")} />
          <TextField label="Network login user" placeholder="Not logged in" {...field("user")} />
          <TextField
            label="VLAN after login"
            hint="As RADIUS would name it"
            placeholder="The same"
            {...field("userVlan")}
          />
          <TextField
            label="DHCP pools"
            hint="As 10.0.1.100-10.0.1.199/24, with commas"
            placeholder="Not a server"
            {...field("dhcpPools")}
          />
        </div>
      </details>
    </Dialog>
  );
}

/** No host's name holds a slash. */
const AN_ADDRESS = { value: "/address", label: "An IP address…" };

export function FlowForm({ entry, hosts, onClose }: Props<Flow> & { hosts: readonly LiveHost[] }) {
  const [isToAddress, setToAddress] = useState(entry !== undefined && !hosts.some(({ name }) => name === entry.to));
  const { values, field, dialog } = useEntryForm({
    op: "flow",
    old: entry,
    initial: {
      from: entry?.from ?? "",
      to: entry?.to ?? "",
      protocol: `${entry?.protocol ?? "tcp"}`,
      port: `${entry?.port ?? ""}`,
      mbps: `${entry?.mbps ?? 10}`,
      frameSize: `${entry?.frameSize ?? ""}`,
      dscp: `${entry?.dscp ?? ""}`,
    },
    entryOf: (typed) => ({
      ...typed,
      port: typed.protocol === "icmp" ? undefined : numberIn(typed.port),
      mbps: numberIn(typed.mbps),
      frameSize: numberIn(typed.frameSize),
      dscp: numberIn(typed.dscp),
    }),
    onClose,
  });
  const choices = hosts
    .map(({ name, at }) => ({ value: name, label: `${name} (on ${at.switch})` }))
    .sort((a, b) => compareNatural(a.value, b.value));
  const to = field("to");

  function chooseTarget(value: string): void {
    setToAddress(value === AN_ADDRESS.value);
    to.onChange(value === AN_ADDRESS.value ? "" : value);
  }

  return (
    <Dialog {...dialog} disabled={!values.from || !values.to || !values.mbps.trim()}>
      {hosts.length === 0 && <p>A flow starts at a host. Add one first, on the Hosts tab.</p>}
      <div className={PAIRS}>
        <SelectField label="From" choices={choices} {...field("from")} />
        <SelectField
          label="To"
          choices={[...choices, AN_ADDRESS]}
          {...(isToAddress ? { value: AN_ADDRESS.value } : to)}
          onChange={chooseTarget}
        />
        {isToAddress && <TextField label="Address" hint="A virtual server's, or a multicast group" {...to} />}
        <SelectField label="Protocol" choices={PROTOCOLS} {...field("protocol")} />
        <TextField label="Port" hint="0 to 65535, optional" disabled={values.protocol === "icmp"} {...field("port")} />
        <TextField label="Rate" hint="Mb/s offered, on average" inputMode="decimal" {...field("mbps")} />
        <TextField label="Frame size" hint="64 to 9216 bytes, optional" inputMode="numeric" {...field("frameSize")} />
        <TextField label="DiffServ code point" hint="0 to 63" placeholder="0" inputMode="numeric" {...field("dscp")} />
      </div>
    </Dialog>
  );
}
