import { Copy, Pencil } from "lucide-react";
import type { ReactNode } from "react";
import type { AccessStatus } from "@/lib/server/listeners";
import type { Obstacle } from "@/lib/server/listeners/access";
import type { KindName } from "@/lib/server/listeners/kinds";
import { useFieldEdit } from "../forms/Settings";
import { showStatus } from "../frames/status";
import { Badge } from "../ui/Badge";
import { Button, IconButton } from "../ui/Button";
import { Code } from "../ui/Code";
import { copyText } from "../ui/download";
import { SwitchField } from "../ui/fields";
import { Notice } from "../ui/Notice";

/** Each with the setting that decides whether the switch answers, and the command that reaches it. */
export const LISTENERS = {
  telnet: {
    label: "Telnet",
    table: "telnetServer",
    field: "enabled",
    command: (host: string, port: number) => `telnet ${host} ${port}`,
  },
  ssh: {
    label: "SSH2",
    table: "sshServer",
    field: "enabled",
    command: (host: string, port: number) => `ssh -p ${port} admin@${host}`,
  },
  snmp: {
    label: "SNMP",
    table: "snmp",
    field: "access",
    command: (host: string, port: number) =>
      `snmpwalk -v2c -c COMMUNITY ${host.includes(":") ? `udp6:[${host}]` : host}:${port}`,
  },
} as const;

/** A listener on every address is reached by the name that reaches the console. */
function hostToDial(address: string): string {
  return address === "0.0.0.0" || address === "::" ? location.hostname.replaceAll(/[[\]]/g, "") : address;
}

function Why({ kind, obstacle, onRetry }: { kind: KindName; obstacle: Obstacle; onRetry(): void }) {
  const { label, table, field } = LISTENERS[kind];
  const edit = useFieldEdit(table, [{}], [field]);
  const isPending = obstacle.cause === "disabled" && edit.valueOf(field) === true;
  const remedies: Partial<Record<Obstacle["cause"], ReactNode>> = {
    disabled: <Button onPress={() => edit.set({ [field]: true }, `${label} access on`)}>Enable {label}</Button>,
    unbound: <Button onPress={onRetry}>Try again</Button>,
  };
  return (
    <Notice kind="warning" actions={isPending ? undefined : remedies[obstacle.cause]}>
      {obstacle.message} {isPending && "Submit the pending change to enable it."}
    </Notice>
  );
}

interface Props {
  readonly kind: KindName;
  readonly access: AccessStatus;
  /** Zero takes any free port, and null closes the listener. */
  onPort(port: number | null): void;
  onEdit(): void;
}

export function Listener({ kind, access, onPort, onEdit }: Props) {
  const { label, command } = LISTENERS[kind];
  const [port, obstacles] = [access[kind], access.obstacles[kind]];
  const line = port === null ? "" : command(hostToDial(access.address), port);
  async function copy(): Promise<void> {
    await copyText(line);
    showStatus("information", "The command is on the clipboard.");
  }

  return (
    <div role="group" aria-label={`${label} listener`} className="flex flex-col gap-2 px-3.5 py-2.5">
      <div className="flex min-h-10 flex-wrap items-center gap-x-3 gap-y-2">
        <div className="w-36 pt-1">
          <SwitchField label={`Listen for ${label}`} value={port !== null} onChange={(on) => onPort(on ? 0 : null)} />
        </div>
        {port !== null && (
          <>
            <div className="w-24">
              {obstacles.length === 0 ? <Badge tone="good">Answering</Badge> : <Badge tone="warn">Silent</Badge>}
            </div>
            <Code label={`Command for ${label}`} className="min-w-0 grow basis-64">
              {line}
            </Code>
            <div className="flex">
              <IconButton label={`Copy the ${label} command`} icon={Copy} onPress={() => void copy()} />
              <IconButton label={`Change the ${label} port`} icon={Pencil} onPress={onEdit} />
            </div>
          </>
        )}
      </div>
      {kind === "ssh" && port !== null && access.fingerprint && (
        <p className="text-xs text-muted">
          Host key fingerprint (ED25519): <code className="font-mono break-all text-ink">{access.fingerprint}</code>
        </p>
      )}
      {obstacles.map((obstacle) => (
        <Why key={obstacle.cause} kind={kind} obstacle={obstacle} onRetry={() => onPort(port)} />
      ))}
    </div>
  );
}
