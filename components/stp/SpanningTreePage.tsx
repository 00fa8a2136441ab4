"use client";

import { useState } from "react";
import type { Tree } from "@/lib/features/stp/state";
import { count } from "@/lib/values/wording";
import { useTable } from "../draft/tables";
import { SettingField } from "../forms/Settings";
import { Page } from "../frames/Page";
import { useReading } from "../switch/context";
import { Tabs, useUrlState } from "../ui/Tabs";
import { BridgeSettings } from "./BridgeSettings";
import { DomainPorts } from "./DomainPorts";
import { DomainTable } from "./DomainTable";
import { MemberVlans } from "./MemberVlans";
import { rootText, treeNamed } from "./trees";

const DEFAULT_DOMAIN = "s0";

function verdict(tree: Tree | undefined): string {
  if (!tree) return "Created when you submit.";
  if (!tree.root) return "Off: every port forwards, and nothing breaks a loop.";
  if (tree.root.port === null) return `This switch is the root, with priority ${tree.priority}.`;
  return `The root is ${rootText(tree)}, through port ${tree.root.port} at a cost of ${tree.root.cost}.`;
}

export function SpanningTreePage() {
  const table = useTable("stpds");
  const trees = useReading("spanningTrees");
  const firstRunning = useTable("stpds", "running").rows.find(({ enabled }) => enabled);
  // Kept from when the page opened, so that stopping a domain does not switch to another.
  const [opening] = useState(firstRunning?.name ?? DEFAULT_DOMAIN);
  const [wanted = opening, setWanted] = useUrlState("stpd");
  const builtIn = table.get({ name: DEFAULT_DOMAIN });
  const domains = [builtIn, ...table.rows.filter((each) => each !== builtIn)];
  const domain = table.find({ name: wanted }) ?? builtIn;
  const { name } = domain;
  const tree = treeNamed(trees, name);
  return (
    <Page note={count(domains.length, "domain")}>
      <DomainTable domains={domains} trees={trees} current={domain} onSelect={(each) => setWanted(each.name.trim())} />
      <div className="mt-1 flex flex-wrap items-baseline gap-x-3 gap-y-1">
        <h2 className="text-base font-semibold">{name}</h2>
        <p className="grow text-muted">{trees && verdict(tree)}</p>
        <div className="self-center">
          <SettingField key={name} table="stpds" keys={[{ name }]} name="enabled" label="Run spanning tree" />
        </div>
      </div>
      <Tabs
        tabs={{
          Ports: <DomainPorts domain={domain} tree={tree} />,
          "Member VLANs": <MemberVlans key={name} stpd={name} />,
          "Bridge and timers": <BridgeSettings domain={domain} />,
        }}
      />
    </Page>
  );
}
