"use client";

import { useState } from "react";
import { Page } from "../frames/Page";
import { useCommands, useSwitch } from "../switch/context";
import { Badge } from "../ui/Badge";
import { Card, CardRow } from "../ui/Card";
import { TextField } from "../ui/fields";
import { OneFieldForm } from "../ui/OneFieldForm";

const BASIC = [
  "All switching, QoS and access lists",
  "Routing between VLANs, by static routes and by RIP",
  "ESRP and VRRP",
  "Network login",
];

const FULL_L3 = [
  "OSPF, BGP and IS-IS",
  "Multicast routing by DVMRP and PIM",
  "IPX routing",
  "EAPS",
  "NAT, server load balancing and web cache redirection",
  "MPLS, and the ARM, PoS and ATM modules",
];

function Level({ title, note, held, items }: { title: string; note: string; held: boolean; items: readonly string[] }) {
  const badge = <Badge tone={held ? "good" : "warn"}>{held ? "Licensed" : "Not licensed"}</Badge>;
  return (
    <Card title={title} note={note} actions={badge}>
      <ul className="list-disc space-y-1 pl-5">
        {items.map((item) => (
          <li key={item}>{item}</li>
        ))}
      </ul>
    </Card>
  );
}

function KeyCard() {
  const [key, setKey] = useState("");
  const enable = useCommands({ inForm: true });
  const digits = key.trim();
  const isKey = /^\d+$/.test(digits);

  return (
    <Card title="Upgrade to Full L3" note="This takes effect at once, and no command takes a licence away.">
      <OneFieldForm
        action="Enable Full L3"
        disabled={!isKey || enable.isPending}
        onSubmit={() => enable.mutate([`enable license fullL3 ${digits}`])}
      >
        <TextField
          label="Licence key"
          inputMode="numeric"
          hint="An emulated switch takes any number, and does not store it."
          error={digits !== "" && !isKey ? "A licence key has digits only." : enable.error?.message}
          value={key}
          onChange={setKey}
        />
      </OneFieldForm>
    </Card>
  );
}

export function LicensePage() {
  const isFull = useSwitch().license === "fullL3";
  return (
    <Page note={`This switch has the ${isFull ? "Full L3" : "Basic"} licence.`}>
      {!isFull && <KeyCard />}
      <CardRow>
        <Level title="Basic" note="Needs no key." held items={BASIC} />
        <Level title="Full L3" note="What Basic lacks." held={isFull} items={FULL_L3} />
      </CardRow>
      <p className="text-muted">
        A licence belongs to the switch: it outlasts reboots and factory defaults, and an export does not carry it. Help
        lists the features that are emulated.
      </p>
    </Page>
  );
}
