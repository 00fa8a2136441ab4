const whole = new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 });
const short = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 3 });
const moment = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "medium" });

/** Shown where there is no value. */
export const NONE = "–";

export function formatNumber(value: number | bigint | string): string {
  return whole.format(typeof value === "string" ? BigInt(value) : value);
}

/** `1.25 M`, ready for a unit. */
export function formatScaled(value: number): string {
  const step = Math.min(4, Math.max(0, Math.floor(Math.log10(value * 1.0005) / 3)));
  return `${short.format(value / 1000 ** step)} ${["", "k", "M", "G", "T"][step]}`;
}

export function formatBitRate(bytesPerSecond: number): string {
  return `${formatScaled(bytesPerSecond * 8)}b/s`;
}

export function formatSpeed(mbps: number): string {
  return `${formatScaled(mbps * 1e6)}b/s`;
}

export function formatPercent(value: number): string {
  return `${value.toFixed(1)}%`;
}

export function formatMoment(time: number): string {
  return moment.format(time);
}

/** The two largest units: `3 d 4 h`, `5 min 2 s`. */
export function formatDuration(milliseconds: number): string {
  const seconds = Math.max(0, Math.round(milliseconds / 1000));
  const parts = [
    `${Math.floor(seconds / 86_400)} d`,
    `${Math.floor(seconds / 3600) % 24} h`,
    `${Math.floor(seconds / 60) % 60} min`,
    `${seconds % 60} s`,
  ];
  const first = parts.findIndex((part) => !part.startsWith("0"));
  return first < 0 ? "0 s" : parts.slice(first, first + 2).join(" ");
}
