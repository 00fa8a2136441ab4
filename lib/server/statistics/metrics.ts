import { setImmediate as yieldToOthers } from "node:timers/promises";
import { Counter, Gauge, Registry } from "prom-client";
import { COUNTER_HEADINGS } from "@/lib/features/counters/counters";
import type { Services } from "../services";
import { portFigures, type PortFigures, type StatisticName } from "./ports";

type Sources = Pick<Services, "fleet" | "polling">;

const HEADINGS: Record<StatisticName, string> = { ...COUNTER_HEADINGS, rxErrors: "Rx errors of every kind" };
const labelNames = ["switch", "port", "source"] as const;

const snakeCase = (name: string) => name.replaceAll(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** The metrics of one switch at a time. */
class Sheet {
  readonly registry = new Registry();
  private readonly linkUp = this.portGauge("link_up", "1 if the port has link");
  private readonly enabled = this.portGauge("enabled", "0 if the port is disabled");
  private readonly speed = this.portGauge("speed_bits_per_second", "The speed of the link, while it is up");
  private readonly counters = (Object.keys(HEADINGS) as StatisticName[]).map((name) => {
    const about = { name: `belvedere_port_${snakeCase(name)}_total`, help: HEADINGS[name] };
    return { name, metric: new Counter({ ...about, labelNames, registers: [this.registry] }) };
  });
  readonly answering = new Gauge({
    name: "belvedere_snmp_up",
    help: "1 if a live switch answered its latest poll",
    labelNames: ["switch"],
    registers: [this.registry],
  });

  add(switchName: string, { port, source, link, counters }: PortFigures): void {
    if (!link) return;
    const labels = { switch: switchName, port, source };
    this.linkUp.set(labels, Number(link.state === "active"));
    this.enabled.set(labels, Number(link.state !== "disabled"));
    if (link.speed) this.speed.set(labels, Math.round(link.speed * 1e6));
    for (const { name, metric } of this.counters) {
      const count = counters?.[name];
      if (count !== undefined) metric.inc(labels, Number(count));
    }
  }

  /** Each metric's two comment lines and its samples, after which the sheet is empty again. */
  async take(): Promise<{ heading: string; samples: string }[]> {
    const metrics = (await this.registry.metrics()).trimEnd().split("\n\n");
    this.registry.resetMetrics();
    return metrics.map((metric) => {
      const text = `${metric}\n`;
      const end = text.indexOf("\n", text.indexOf("\n") + 1) + 1;
      return { heading: text.slice(0, end), samples: text.slice(end) };
    });
  }

  private portGauge(name: string, help: string) {
    return new Gauge({ name: `belvedere_port_${name}`, help, labelNames, registers: [this.registry] });
  }
}

/**
 * Prometheus's text format, in pieces. It wants each metric's samples together, but a whole fleet in one registry
 * would hold up the server, so each switch is written by itself and the pieces are then put in order.
 */
export async function metricsOf(sources: Sources, switchIds: readonly number[]): Promise<Buffer[]> {
  const { fleet, polling } = sources;
  const sheet = new Sheet();
  const pieces = new Map<string, Buffer[]>();
  for (const id of switchIds) {
    await yieldToOthers();
    await fleet.open(id);
    const name = fleet.find(id)?.state.name;
    if (name === undefined || fleet.damageTo(id)) continue;
    for (const figures of portFigures(sources, name)) sheet.add(name, figures);
    if (fleet.live.has(id)) sheet.answering.set({ switch: name }, Number(polling.status(id).state === "answering"));
    for (const { heading, samples } of await sheet.take()) {
      if (!pieces.has(heading)) pieces.set(heading, [Buffer.from(heading)]);
      if (samples) pieces.get(heading)?.push(Buffer.from(samples));
    }
  }
  return [...pieces.values()].flat();
}
