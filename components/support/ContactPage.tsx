"use client";

import { ExternalLink, Mail } from "lucide-react";
import Link from "next/link";
import { useState } from "react";
import { MODELS } from "@/lib/hardware/models";
import type { ConsoleSettings } from "@/lib/server/settings";
import { useAction } from "../api/actions";
import { api } from "../api/client";
import { useApi, useIsAdmin } from "../api/queries";
import { Page } from "../frames/Page";
import { useDeviceFacts } from "../live/status";
import { useHref, useReading, useSwitch } from "../switch/context";
import { buttonClass } from "../ui/Button";
import { Card, Empty } from "../ui/Card";
import { Facts } from "../ui/Facts";
import { TextField } from "../ui/fields";
import { OneFieldForm } from "../ui/OneFieldForm";

interface About {
  readonly name: string;
  readonly model: string;
  readonly version: string;
  readonly live: boolean;
}

function webLink(address: string, { model, version }: About): string {
  const url = new URL(address);
  url.searchParams.set("model", model);
  url.searchParams.set("version", version);
  return url.href;
}

function mailLink(address: string, { name, model, version, live }: About): string {
  const subject = `${name}: ${model}, ExtremeWare ${version}`;
  const body = [
    `Switch: ${name}${live ? "" : " (emulated)"}`,
    `Model: ${model}`,
    `Version: ${version}`,
    "",
    "What happened:",
    "",
  ];
  return `mailto:${address}?subject=${encodeURIComponent(subject)}&body=${encodeURIComponent(body.join("\r\n"))}`;
}

function RequestCard({ address }: { address: string }) {
  const { name, model, live } = useSwitch();
  const href = useHref();
  const emulated = useReading("systemFacts", { enabled: !live })?.software;
  const read = /Version (\S+)/.exec(useDeviceFacts().get("Image") ?? "")?.[1];
  const about = { name, live, model: MODELS[model].label, version: (live ? read : emulated) ?? "" };
  const link = /^https?:/i.test(address) ? (
    <a href={webLink(address, about)} target="_blank" rel="noreferrer" className={buttonClass("primary")}>
      <ExternalLink size={15} aria-hidden />
      Open the support site
    </a>
  ) : (
    <a href={mailLink(address, about)} className={buttonClass("primary")}>
      <Mail size={15} aria-hidden />
      Write to support
    </a>
  );
  return (
    <Card title="Ask for help" note="The model and version are filled in for you." actions={link}>
      <Facts
        facts={[
          ["Address", address],
          ["Model", about.model],
          ["Version", about.version],
        ]}
      />
      <p>
        Attach a{" "}
        <Link href={href("support/bundle")} prefetch={false} className="link">
          support bundle
        </Link>
        : it answers most first questions.
      </p>
    </Card>
  );
}

function AddressCard({ settings }: { settings: Pick<ConsoleSettings, "supportAddress"> }) {
  const [typed, setTyped] = useState<string>();
  const address = typed ?? settings.supportAddress;
  const save = useAction(() => api("PUT /api/settings", { body: { supportAddress: address.trim() } }), {
    inForm: true,
    onDone: () => setTyped(undefined),
  });

  return (
    <Card title="Where requests go" note="For every switch and operator of this console.">
      <OneFieldForm action="Save address" disabled={address === settings.supportAddress} onSubmit={save.mutate}>
        <TextField
          label="Support address"
          hint="An e-mail address, or the web address of your help desk."
          error={save.error?.message}
          value={address}
          onChange={setTyped}
        />
      </OneFieldForm>
    </Card>
  );
}

export function ContactPage() {
  const settings = useApi("GET /api/settings").data;
  const isAdmin = useIsAdmin();
  return (
    <Page>
      {settings?.supportAddress && <RequestCard address={settings.supportAddress} />}
      {settings?.supportAddress === "" && (
        <Card>
          <Empty>No support address is set. {isAdmin ? "Give one below." : "Ask an administrator to set one."}</Empty>
        </Card>
      )}
      {settings && isAdmin && <AddressCard settings={settings} />}
    </Page>
  );
}
