"use client";

import { count } from "@/lib/values/wording";
import { SettingsCard } from "../forms/Settings";
import { Page } from "../frames/Page";
import { Tabs } from "../ui/Tabs";
import { Aggregation } from "./Aggregation";
import { useInterfaces } from "./interfaces";
import { Interfaces } from "./RouterInterfaces";
import { Multinetting } from "./Multinetting";
import { RouteSelection, StaticRoutes } from "./Routes";

export function IpForwardingPage() {
  const interfaces = (
    <>
      <Interfaces />
      <SettingsCard table="ipSettings" title="All interfaces" />
    </>
  );
  return (
    <Page note={count(useInterfaces().all.length, "interface")}>
      <Tabs
        tabs={{
          Interfaces: interfaces,
          "Static routes": <StaticRoutes />,
          "Route selection": <RouteSelection />,
          "VLAN aggregation": <Aggregation />,
          Multinetting: <Multinetting />,
        }}
      />
    </Page>
  );
}
