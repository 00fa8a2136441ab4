import { useState } from "react";
import type { EntryEdit } from "@/lib/server/lab/edits";
import { useAction } from "../api/actions";
import { api, type ApiFailure } from "../api/client";

export const PROTOCOLS = [
  { value: "icmp", label: "ICMP echo" },
  { value: "tcp", label: "TCP" },
  { value: "udp", label: "UDP" },
];

/** The server's message, if it is about this field. Beside the field, it need not say which one it means. */
export function faultAt(failure: ApiFailure | null, name: string): string | undefined {
  if (
    failure?.body.field
      ?.replace(/\[\d+\]$/, "")
      .split(".")
      .at(-1) !== name
  )
    return undefined;
  return failure.body.code === "malformed" ? failure.message.replace(/^.*?: /, "") : failure.message;
}

/** An empty field is left out. Text that is no number is sent as it is, for the server to refuse at its field. */
export function numberIn(text: string, divisor = 1): number | string | undefined {
  if (text.trim() === "") return undefined;
  return Number.isFinite(Number(text)) ? Number(text) / divisor : text;
}

export function percentText(share: number | undefined): string {
  return share ? `${Number((share * 100).toPrecision(6))}` : "";
}

interface Options<Values> {
  readonly op: EntryEdit["op"];
  /** The entry as it was when the form opened. */
  readonly old: EntryEdit["old"];
  readonly initial: Values;
  entryOf(values: Values): object;
  onClose(): void;
}

/** The form of a cable, host or flow: its text as typed, and what the server finds wrong with it. */
export function useEntryForm<Values extends Record<string, string>>(options: Options<Values>) {
  const { op, old, initial, entryOf, onClose } = options;
  const [values, setValues] = useState(initial);
  const save = useAction(
    () => api("PATCH /api/lab", { body: { edits: [{ op, old, new: { ...old, ...entryOf(values) } }] } }),
    { success: null, inForm: true, onDone: onClose },
  );
  const isAtField = Object.keys(values).some((name) => faultAt(save.error, name));
  return {
    values,
    field: (name: keyof Values & string) => ({
      value: values[name] as string,
      error: faultAt(save.error, name),
      onChange(value: string) {
        if (faultAt(save.error, name)) save.reset();
        setValues((earlier) => ({ ...earlier, [name]: value }));
      },
    }),
    dialog: {
      title: `${old ? "Edit" : "Add"} ${op}`,
      confirm: old ? "Apply" : "Add",
      error: isAtField ? undefined : save.error?.message,
      onConfirm: () => save.isPending || save.mutate(),
      onClose,
    },
  };
}
