const [WIDTH, HEIGHT] = [76, 18];

/** A trend with no axes. Null is a gap. */
export function Sparkline({ values, label }: { values: readonly (number | null)[]; label: string }) {
  const top = 1.3 * Math.max(1, ...values.map((value) => value ?? 0));
  const path = values.map((value, index) => {
    if (value === null) return "";
    const move = index === 0 || values[index - 1] === null ? "M" : "L";
    return `${move}${((index * WIDTH) / Math.max(1, values.length - 1)).toFixed(1)} ${(HEIGHT - 1 - (value / top) * (HEIGHT - 2)).toFixed(1)}`;
  });
  return (
    <svg role="img" aria-label={label} width={WIDTH} height={HEIGHT} className="fill-none stroke-accent stroke-[1.3]">
      <path d={path.join("")} strokeLinejoin="round" />
    </svg>
  );
}
