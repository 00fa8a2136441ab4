import type { ApiFailure } from "../api/client";

/** Puts a refusal beside the field whose path ends in one of these names, or else under the whole form. */
export function faultIn<Field extends string>(
  error: ApiFailure | null,
  fields: readonly Field[],
): Partial<Record<Field | "form", string>> {
  if (!error) return {};
  const { code, field: path = "", message } = error.body;
  const field = fields.find((name) => path.endsWith(name));
  // A schema's message starts with the path, which the field's own label makes needless.
  const text = code === "malformed" && path ? message.slice(message.indexOf(": ") + 2) : message;
  return { [field ?? "form"]: text } as Partial<Record<Field | "form", string>>;
}
