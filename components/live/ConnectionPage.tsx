"use client";

import { RefreshCw } from "lucide-react";
import Link from "next/link";
import { useState } from "react";
import { count } from "@/lib/values/wording";
import { useAction } from "../api/actions";
import { api } from "../api/client";
import { useTable } from "../draft/tables";
import { Page } from "../frames/Page";
import { useHref, useSwitch } from "../switch/context";
import { Badge } from "../ui/Badge";
import { Button } from "../ui/Button";
import { Card, CardRow, Empty } from "../ui/Card";
import { Dialog } from "../ui/Dialog";
import { Facts } from "../ui/Facts";
import { formatMoment } from "../ui/format";
import { Notice } from "../ui/Notice";
import { TableCard } from "../ui/TableCard";
import { DeviceCard } from "./DeviceCard";
import { Interruption } from "./Interruption";
import { SettingsCard } from "./SettingsCard";
import { useLiveStatus, type LiveStatus } from "./status";

function Problem({ problem }: { problem: NonNullable<LiveStatus["problem"]> }) {
  const params = { name: useSwitch().name };
  // What is accepted is what the dialog opened with, whatever a later read finds.
  const [asking, setAsking] = useState<string>();
  const close = () => setAsking(undefined);
  const accept = useAction(() => api("POST /api/switches/{name}/live/accept", { params, body: { offered: asking } }), {
    inForm: true,
    onDone: close,
  });
  const offered = "offered" in problem ? problem.offered : undefined;
  const what = problem.kind === "hostKey" ? "host key" : "switch";
  const button = offered && <Button onPress={() => setAsking(offered)}>Accept the new {what}</Button>;
  return (
    <>
      <Notice kind="error" title={`Failing since ${formatMoment(problem.since)}`} actions={button}>
        {problem.message} {problem.kind === "login" && "Scheduled reads wait until the login works again."}
      </Notice>
      {asking && (
        <Dialog
          title={`Accept the new ${what}?`}
          confirm="Accept"
          danger
          disabled={accept.isPending}
          error={accept.error?.message}
          onConfirm={accept.mutate}
          onClose={close}
        >
          <code className="font-mono text-xs break-all">{asking}</code>
          <p>Check it on the switch itself first. Whatever has it is given the password and your changes.</p>
        </Dialog>
      )}
    </>
  );
}

function StateCard({ status: { readAt, problem, connection, isInterrupted } }: { status: LiveStatus }) {
  const { unsaved } = useSwitch();
  const href = useHref();
  const kept = useTable("kept", "running").rows.length;
  const keptLink = (
    <Link href={href("support/transfer?tab=kept-lines")} prefetch={false} className="link">
      {count(kept, "line")}
    </Link>
  );
  const hostKey = connection?.transport === "ssh" && (
    <code className="font-mono text-xs break-all">{connection.hostKey}</code>
  );
  return (
    <Card title="State">
      <Facts
        facts={[
          ["Last attempt", problem ? <Badge tone="bad">Failed</Badge> : <Badge tone="good">Reached</Badge>],
          ["Last read", readAt && formatMoment(readAt)],
          ["Configuration", unsaved ? "Not saved" : isInterrupted && problem ? "Not known" : "Saved"],
          ["Kept, not modelled", kept > 0 ? keptLink : "Nothing"],
          ["Pinned host key", hostKey || "Telnet has none"],
        ]}
      />
    </Card>
  );
}

export function ConnectionPage() {
  const { name, live } = useSwitch();
  const status = useLiveStatus();
  const read = useAction(() => api("POST /api/switches/{name}/live/read", { params: { name } }), {
    success: "The switch has been read.",
    inForm: true,
  });
  const button = status?.connection && (
    <Button icon={RefreshCw} isDisabled={read.isPending} onPress={() => read.mutate()}>
      {read.isPending ? "Reading…" : "Read now"}
    </Button>
  );
  return (
    <Page actions={button}>
      {!live && <Empty>{name} is emulated. To manage a real one, use Connect a switch in the list of switches.</Empty>}
      {status?.connection && (
        <>
          {status.problem && <Problem problem={status.problem} />}
          {read.error && read.error.body.code !== "no_contact" && <Notice kind="error">{read.error.message}</Notice>}
          {status.isInterrupted && <Interruption />}
          <SettingsCard stored={status.connection} />
          <CardRow>
            <StateCard status={status} />
            <DeviceCard title="The switch" />
          </CardRow>
          {status.refused.length > 0 && (
            <TableCard
              title="Lines that the twin refuses"
              note="The switch has them. They are kept word for word, but the pages do not show their effect."
              rows={status.refused}
              rowKey={({ line }) => `${line}`}
              columns={[
                { header: "Line", kind: "code", value: ({ text }) => text },
                { header: "Why", value: ({ message }) => message },
              ]}
              empty=""
            />
          )}
        </>
      )}
    </Page>
  );
}
