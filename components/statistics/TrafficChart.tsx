import { useState } from "react";
import { describePorts, formatPorts, type PortList } from "@/lib/values/ports";
import { useApi } from "../api/queries";
import { useSwitch } from "../switch/context";
import { Card } from "../ui/Card";
import { Chart } from "../ui/Chart";
import { Segments } from "../ui/fields";
import { formatScaled } from "../ui/format";

const RANGES = [
  { value: "5m", label: "5 min" },
  { value: "1h", label: "1 h" },
  { value: "24h", label: "24 h" },
  { value: "30d", label: "30 d" },
] as const;

const MEASURES = {
  bits: {
    title: "Traffic",
    unit: "b/s",
    factor: 8,
    lines: [
      ["Received", "rxBytes"],
      ["Sent", "txBytes"],
    ],
  },
  packets: {
    title: "Packets",
    unit: "p/s",
    factor: 1,
    lines: [
      ["Received", "rxPackets"],
      ["Sent", "txPackets"],
    ],
  },
  errors: { title: "Errors", unit: "/s", factor: 1, lines: [["Errors", "errors"]] },
  collisions: { title: "Collisions", unit: "/s", factor: 1, lines: [["Collisions", "collisions"]] },
} as const;

export type Measure = keyof typeof MEASURES;

/** The sum of the selected ports' rates over time, or the whole switch's. */
export function TrafficChart({ measure, ports }: { measure: Measure; ports: PortList }) {
  const [range, setRange] = useState<(typeof RANGES)[number]["value"]>("5m");
  const { name, live } = useSwitch();
  const query = { range, ports: formatPorts(ports) || undefined };
  const { data } = useApi("GET /api/switches/{name}/history", {
    params: { name },
    query,
    live: true,
  });
  const { title, unit, factor, lines } = MEASURES[measure];

  const sources = Object.entries(data?.series ?? {}).flatMap(([port, rates]) =>
    ports.length > 0 && port === "total" ? [] : [rates],
  );
  const series = lines.map(([label, rate]) => ({
    label,
    values: (data?.times ?? []).map((_, at) => {
      const known = sources.flatMap((rates) => rates[rate][at] ?? []);
      return known.length === 0 ? null : known.reduce((sum, value) => sum + value) * factor;
    }),
  }));
  const subject = ports.length > 0 ? describePorts(ports) : "all ports";
  return (
    <Card
      title={title}
      note={`${subject}, ${live ? "polled" : "simulated"}`}
      actions={<Segments label="Time range" choices={RANGES} value={range} onChange={setRange} />}
    >
      <Chart
        key={measure}
        label={`${title} on ${subject}`}
        times={data?.times ?? []}
        series={series}
        format={(value) => `${formatScaled(value)}${unit}`}
      />
    </Card>
  );
}
