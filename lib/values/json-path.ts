type Path = readonly PropertyKey[];

/** `hosts[2].ip`. */
export function formatPath(path: Path): string {
  const steps = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${String(step)}`));
  return steps.join("").replace(/^\./, "");
}

/** A place in a JSON document, with the name of the list entry that it is in: `hosts[2].ip (pc3)`. */
export function describePath(document: unknown, path: Path): string {
  let [value, label] = [document, ""];
  for (const step of path) {
    value = value && typeof value === "object" ? Reflect.get(value, step) : undefined;
    if (typeof step !== "number" || !value || typeof value !== "object") continue;
    const { name, from, to } = value as Record<string, unknown>;
    if (typeof name === "string") label = name;
    else if (typeof from === "string" && typeof to === "string") label = `${from} to ${to}`;
  }
  // A faulty end is quoted by the message itself.
  const isEnd = path.at(-1) === "from" || path.at(-1) === "to";
  return label && !isEnd ? `${formatPath(path)} (${label.slice(0, 170)})` : formatPath(path);
}
