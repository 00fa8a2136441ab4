"use client";

import Link from "next/link";
import { useIsAdmin } from "../api/queries";
import { useTables } from "../draft/tables";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { SettingFields, useFieldEdit } from "../forms/Settings";
import { ValueField } from "../forms/ValueField";
import { Page } from "../frames/Page";
import { POS, PPP, usePortsOfKind } from "../sonet/ports";
import { useHref } from "../switch/context";
import { Tabs } from "../ui/Tabs";

const NO_PORTS = "Put a PoS or WAN module in a slot first.";

function Links() {
  const pos = usePortsOfKind(POS);
  return (
    <OwnerSettingsCard
      table="pppLinks"
      title="Links"
      note="A link comes up only if both ends use the same encapsulation."
      owners={usePortsOfKind(PPP)}
      empty={NO_PORTS}
      columns={["port", "encapsulation", "peerAddress", "authentication"]}
      fields={["encapsulation", "authentication"]}
      more={({ port, encapsulation }) => (
        <>
          {encapsulation === "ipcp" && <SettingFields table="pppLinks" keys={[{ port }]} fields={["peerAddress"]} />}
          {pos.some((each) => each.port === port) ? (
            <SettingFields table="hdlcTunnels" keys={[{ port }]} />
          ) : (
            <SettingFields table="pppLinks" keys={[{ port }]} fields={["mru"]} />
          )}
        </>
      )}
    />
  );
}

function Logins() {
  const href = useHref();
  return (
    <OwnerSettingsCard
      table="pppLogins"
      title="Logins"
      note={
        <>
          What each port gives a peer that asks. Peers that log in here need a PPP account under{" "}
          <Link href={href("configuration/accounts")} prefetch={false} className="text-accent underline">
            User Accounts
          </Link>
          .
        </>
      }
      owners={usePortsOfKind(PPP)}
      empty={NO_PORTS}
      columns={["port", "user", { header: "Password", value: (row) => passwordNote(row.password, row.encrypted) }]}
      fields={["user", "password"]}
    />
  );
}

function passwordNote(password: string, encrypted: boolean): string {
  if (encrypted) return "Imported encrypted: set it again for the lab to check it";
  return password === "extreme" ? "Factory default" : "Set";
}

const ECHO = ["echoSeconds", "echoMisses"] as const;

/** One command sets both, so they are one edit. */
function EchoFields({ port }: { port: string }) {
  const { fields } = useTables().view("pppMonitoring").spec;
  const { valueOf, set, error } = useFieldEdit("pppMonitoring", [{ port }], ECHO);
  const values = Object.fromEntries(ECHO.map((name) => [name, valueOf(name) ?? null]));
  return ECHO.map((name) => {
    const field = fields[name];
    return (
      field && (
        <ValueField
          key={name}
          field={field}
          value={values[name]}
          error={name === "echoMisses" ? error : undefined}
          onChange={(value) => set({ ...values, [name]: value }, "echoes")}
        />
      )
    );
  });
}

function Monitoring() {
  return (
    <OwnerSettingsCard
      table="pppMonitoring"
      title="Link monitoring"
      note="When PPP gives up on a PoS line."
      owners={usePortsOfKind(POS)}
      empty={NO_PORTS}
      columns={["port", "echoSeconds", "echoMisses", "quality", "reportSeconds", "delayedDown"]}
      fields={["delayedDown", "quality", "reportSeconds"]}
      more={({ port }) => <EchoFields port={port} />}
    />
  );
}

export function PppPage() {
  const isAdmin = useIsAdmin();
  const hasPos = usePortsOfKind(POS).length > 0;
  return (
    <Page>
      <Tabs tabs={{ Links: <Links />, Logins: isAdmin && <Logins />, Monitoring: hasPos && <Monitoring /> }} />
    </Page>
  );
}
