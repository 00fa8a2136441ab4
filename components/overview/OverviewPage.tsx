"use client";

import Link from "next/link";
import { useState } from "react";
import { MODELS } from "@/lib/hardware/models";
import type { PortList } from "@/lib/values/ports";
import { count } from "@/lib/values/wording";
import { useApi, useIsAdmin } from "../api/queries";
import { useTable } from "../draft/tables";
import { Faceplate } from "../faceplate/Faceplate";
import { Page } from "../frames/Page";
import { ORIGINS } from "../history/RevisionList";
import { LICENSE_NAMES } from "../license/names";
import { DeviceCard } from "../live/DeviceCard";
import { PollingNotice } from "../statistics/PollingNotice";
import { hasErrors, TRAFFIC_LEGEND, trafficLooks, usePortStatistics } from "../statistics/ports";
import { TrafficChart } from "../statistics/TrafficChart";
import { useHref, useReading, useSwitch } from "../switch/context";
import { Card, CardRow } from "../ui/Card";
import { Facts, Figures } from "../ui/Facts";
import { formatBitRate, formatMoment, NONE } from "../ui/format";
import { Notice } from "../ui/Notice";

const DEVICE_FACTS = ["SysName", "System MAC", "License", "Boot Time", "Temperature", "Power supply"];

function SystemCard() {
  const { model, license } = useSwitch();
  const facts = useReading("systemFacts");
  const boot = useReading("bootStatus");
  const { sysLocation, sysContact } = useTable("identity", "running").get();
  return (
    <Card title="System">
      <Facts
        facts={[
          ["System name", facts?.sysName],
          ["Model", `${MODELS[model].label}, ${LICENSE_NAMES[license]} licence`],
          ["Location", sysLocation],
          ["Contact", sysContact],
          ["MAC address", facts?.mac],
          ["Booted", boot && formatMoment(boot.bootedAt)],
        ]}
      />
    </Card>
  );
}

function RecentChanges() {
  const revisions = useApi("GET /api/switches/{name}/revisions", {
    params: { name: useSwitch().name },
    query: { limit: 3 },
  }).data;
  const history = (
    <Link href={useHref()("configuration/history")} className="link">
      History
    </Link>
  );
  return (
    <Card title="Latest changes" actions={history}>
      <ol className="flex flex-col gap-2">
        {revisions?.map(({ number, author, origin, at, commands }) => (
          <li key={number}>
            <strong className="font-semibold">{author}</strong> {ORIGINS[origin]}{" "}
            <span className="text-muted">{formatMoment(at)}</span>
            <p className="truncate font-mono text-xs text-muted">
              {commands[0]} {commands.length > 1 && `and ${commands.length - 1} more`}
            </p>
          </li>
        ))}
      </ol>
    </Card>
  );
}

export function OverviewPage() {
  const href = useHref();
  const ports = usePortStatistics() ?? [];
  const kept = useTable("kept", "running").rows.length;
  const [selected, setSelected] = useState<PortList>([]);
  const { model, live } = useSwitch();
  const isKnown = !live || ports.some((port) => port.link !== null);
  const rates = ports.flatMap((port) => port.rates.rxBytes ?? []);
  const erroring = ports.filter(hasErrors).length;
  const errorsLink = (
    <Link href={href("statistics/port-errors")} className="text-bad underline underline-offset-4">
      {erroring}
    </Link>
  );
  return (
    <Page>
      {kept > 0 && (
        <Notice kind="information">
          {count(kept, "line")} of the imported configuration {kept === 1 ? "is" : "are"} kept but not modelled.{" "}
          <Link href={href("support/transfer?tab=kept-lines")} className="link">
            See the kept lines
          </Link>
        </Notice>
      )}
      <PollingNotice />
      <Figures
        figures={[
          [
            "Ports with link",
            isKnown ? `${ports.filter((port) => port.link === "active").length} of ${ports.length}` : NONE,
          ],
          [
            `Traffic in, ${live ? "polled" : "simulated"}`,
            live && rates.length === 0 ? NONE : formatBitRate(rates.reduce((sum, rate) => sum + rate, 0)),
          ],
          ["Ports with errors", erroring > 0 ? errorsLink : isKnown ? 0 : NONE],
          ["VLANs", useTable("vlans", "running").rows.length],
        ]}
      />
      <Card title={MODELS[model].label} note={TRAFFIC_LEGEND}>
        <Faceplate side="running" selected={selected} onSelect={setSelected} lookOf={trafficLooks(ports)} />
      </Card>
      <TrafficChart measure="bits" ports={selected} />
      <CardRow>
        {live ? <DeviceCard title="System" labels={DEVICE_FACTS} /> : <SystemCard />}
        {useIsAdmin() && <RecentChanges />}
      </CardRow>
    </Page>
  );
}
