import "uplot/dist/uPlot.min.css";
import { useEffect, useEffectEvent, useRef } from "react";
import type uPlot from "uplot";

export interface ChartSeries {
  readonly label: string;
  /** Null is a gap. */
  readonly values: readonly (number | null)[];
}

interface Props {
  readonly label: string;
  /** Milliseconds. */
  readonly times: readonly number[];
  readonly series: readonly ChartSeries[];
  format(value: number): string;
}

const HEIGHT = 170;
/** Legible on both themes, and told apart by their dashes too. */
const LINES = [
  { stroke: "#7c5cf0", fill: "#7c5cf01f" },
  { stroke: "#0d9f8f", dash: [6, 3] },
  { stroke: "#d9822b", dash: [2, 3] },
];
const AXIS = {
  stroke: "#85859a",
  font: "11px Inter Variable",
  grid: { stroke: "#85859a26", width: 1 },
  ticks: { show: false },
};

const DAY_SECONDS = 86_400;

function tickLabel(seconds: number, step: number): string {
  const time = new Date(seconds * 1000);
  if (step >= DAY_SECONDS) return time.toLocaleDateString(undefined, { day: "numeric", month: "short" });
  return time.toTimeString().slice(0, step < 60 ? 8 : 5);
}

function optionsFor(labels: readonly string[], width: number, format: (value: number) => string): uPlot.Options {
  return {
    width,
    height: HEIGHT,
    padding: [8, 12, 0, 0],
    cursor: { y: false, drag: { x: false } },
    scales: { y: { range: (_plot, _min, max) => [0, max > 0 ? max * 1.15 : 4] } },
    axes: [
      {
        ...AXIS,
        size: 26,
        space: 90,
        values: (_plot, ticks, _axis, _space, step) => ticks.map((tick) => tickLabel(tick, step)),
      },
      { ...AXIS, size: 72, values: (_plot, ticks) => ticks.map(format) },
    ],
    series: [
      { value: "{HH}:{mm}:{ss}" },
      ...labels.map((label, index): uPlot.Series => ({
        label,
        width: 1.5,
        points: { show: false },
        value: (plot, value, series, at) => {
          // With the pointer elsewhere, the legend shows the latest value.
          const shown = at === null ? plot.data[series]?.at(-1) : value;
          return shown === null || shown === undefined ? "–" : format(shown);
        },
        ...LINES[index % LINES.length],
      })),
    ],
  };
}

export function Chart({ label, times, series, format }: Props) {
  const box = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>(null);
  const labels = series.map((each) => each.label).join("\n");
  const currentData = useEffectEvent((): uPlot.AlignedData => [
    times.map((time) => time / 1000),
    ...series.map((each) => [...each.values]),
  ]);
  const currentFormat = useEffectEvent(() => format);

  useEffect(() => {
    const element = box.current;
    if (!element) return;
    let removed = false;
    const resizing = new ResizeObserver(() => plot.current?.setSize({ width: element.clientWidth, height: HEIGHT }));
    void import("uplot").then(({ default: Plot }) => {
      if (removed) return;
      plot.current = new Plot(
        optionsFor(labels.split("\n"), element.clientWidth, currentFormat()),
        currentData(),
        element,
      );
      resizing.observe(element);
    });
    return () => {
      removed = true;
      resizing.disconnect();
      plot.current?.destroy();
      plot.current = null;
    };
  }, [labels]);

  useEffect(() => plot.current?.setData(currentData()), [times, series]);

  return (
    <div
      ref={box}
      role="figure"
      aria-label={label}
      className="min-h-[198px] overflow-hidden [&_.u-legend]:font-sans! [&_.u-legend]:text-xs! [&_.u-series:first-child]:hidden! [&_th]:font-normal!"
    />
  );
}
