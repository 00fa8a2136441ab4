import { ArrowLeftRight } from "lucide-react";
import { useId, useState, type FormEvent } from "react";
import { compareNatural } from "@/lib/values/names";
import type { ApiFailure } from "../api/client";
import { useApi } from "../api/queries";
import { faultAt, PROTOCOLS } from "../topology/entry-form";
import { Button } from "../ui/Button";
import { Card } from "../ui/Card";
import { SelectField, TextField } from "../ui/fields";
import type { TraceQuery } from "./address";

interface Props {
  readonly asked: TraceQuery;
  readonly failure: ApiFailure | null;
  onTrace(query: TraceQuery): void;
}

export function TraceForm({ asked, failure, onTrace }: Props) {
  const [query, setQuery] = useState(asked);
  const { hosts = [], cables = [] } = useApi("GET /api/lab/topology").data ?? {};
  const listId = useId();
  const protocol = query.protocol ?? "icmp";

  const ends = [...hosts.map((host) => host.at), ...cables.flatMap(({ from, to }) => [from, to])];
  const named = hosts.toSorted((a, b) => compareNatural(a.name, b.name));
  const senders = [
    ...named.map(({ name, at }) => ({ value: name, label: `${name} (on ${at.switch})` })),
    ...[...new Set(ends.map((end) => end.switch))].map((name) => ({ value: name, label: `${name} (switch)` })),
  ];
  const canSwap = [query.from, query.to].every((end) => hosts.some((host) => host.name === end));

  const field = (name: keyof TraceQuery) => ({
    value: `${query[name] ?? ""}`,
    onChange: (value: string) => setQuery({ ...query, [name]: value }),
    error: query[name] === asked[name] ? faultAt(failure, name) : undefined,
  });

  function trace(next: TraceQuery): void {
    onTrace({ ...next, to: `${next.to}`.trim(), port: protocol === "icmp" ? undefined : next.port });
  }

  function submit(event: FormEvent): void {
    event.preventDefault();
    trace(query);
  }

  return (
    <Card>
      <form aria-label="Packet" onSubmit={submit} className="flex flex-col gap-3">
        <div className="grid grid-cols-2 items-start gap-3 @2xl:grid-cols-[2fr_2fr_1.2fr_1fr_1fr]">
          <SelectField label="From" choices={senders} {...field("from")} />
          <TextField label="To" placeholder="A host or an IP address" list={listId} {...field("to")} />
          <SelectField label="Protocol" choices={PROTOCOLS} {...field("protocol")} value={`${protocol}`} />
          <TextField label="Port" inputMode="numeric" disabled={protocol === "icmp"} {...field("port")} />
          <TextField label="Frame size" placeholder="64 bytes" inputMode="numeric" {...field("frameSize")} />
        </div>
        <datalist id={listId}>
          {named.map(({ name, ip }) => (
            <option key={name} value={name} label={ip} />
          ))}
        </datalist>
        <div className="flex flex-wrap items-center gap-2">
          <Button type="submit" variant="primary" isDisabled={!query.from || !query.to}>
            Trace
          </Button>
          <Button
            icon={ArrowLeftRight}
            isDisabled={!canSwap}
            onPress={() => trace({ ...query, from: query.to, to: query.from })}
          >
            Swap ends
          </Button>
          {failure && !failure.body.field && (
            <p role="alert" className="text-bad">
              {failure.message}
            </p>
          )}
        </div>
      </form>
    </Card>
  );
}
