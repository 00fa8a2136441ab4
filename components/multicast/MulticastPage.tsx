"use client";

import { useTable } from "../draft/tables";
import { Page } from "../frames/Page";
import { Tabs } from "../ui/Tabs";
import { Dvmrp, Pim, Rendezvous } from "./Routing";
import { Snooping, Timers } from "./Snooping";

export function MulticastPage() {
  const running = Object.entries({
    Snooping: useTable("igmpSettings").get().snooping,
    PIM: useTable("pimSettings").get().enabled,
    DVMRP: useTable("dvmrpSettings").get().enabled,
  }).flatMap(([name, isOn]) => (isOn ? name : []));
  return (
    <Page note={running.length > 0 ? `${running.join(" and ")} on` : "Flooded, and not routed"}>
      <Tabs
        tabs={{
          "IGMP and snooping": <Snooping />,
          PIM: <Pim />,
          "Rendezvous points": <Rendezvous />,
          DVMRP: <Dvmrp />,
          Timers: <Timers />,
        }}
      />
    </Page>
  );
}
