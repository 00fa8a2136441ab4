"use client";

import { Page } from "../frames/Page";
import { Tabs } from "../ui/Tabs";
import { DiffServ } from "./DiffServ";
import { Dot1p } from "./Dot1p";
import { Groupings } from "./Groupings";
import { Monitoring } from "./Monitoring";
import { PortQueues } from "./PortQueues";
import { Profiles } from "./Profiles";
import { RateShaping } from "./RateShaping";

export function QosPage() {
  return (
    <Page>
      <Tabs
        tabs={{
          Profiles: <Profiles />,
          "VLANs and ports": <Groupings />,
          "802.1p": <Dot1p />,
          DiffServ: <DiffServ />,
          "Port queues": <PortQueues />,
          "Rate shaping": <RateShaping />,
          "Monitor and DLCS": <Monitoring />,
        }}
      />
    </Page>
  );
}
