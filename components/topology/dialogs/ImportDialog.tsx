import { useState } from "react";
import { parseJsonFile } from "@/lib/values/json";
import { describeSize, LIMITS } from "@/lib/values/limits";
import { count } from "@/lib/values/wording";
import { useAction } from "../../api/actions";
import { api } from "../../api/client";
import { FileInput } from "../../transfer/FileInput";
import { Dialog } from "../../ui/Dialog";
import { TextField } from "../../ui/fields";

interface Chosen {
  readonly name: string;
  readonly json?: Record<string, unknown>;
  readonly fault?: string;
}

/** PowerShell and Notepad may write UTF-16, which they mark. */
async function textOf(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return new TextDecoder(bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8").decode(bytes);
}

async function read(file: File): Promise<Chosen> {
  const { name } = file;
  if (file.size > LIMITS.adminRequestBytes)
    return { name, fault: `${name} is larger than the limit of ${describeSize(LIMITS.adminRequestBytes)}.` };
  try {
    const json = parseJsonFile(await textOf(file));
    if (json && typeof json === "object" && "switches" in json) return { name, json };
    return { name, fault: `${name} has no list of switches, so it is not a lab file.` };
  } catch (error) {
    return { name, fault: `${name} is not a lab file, which is JSON. ${(error as Error).message}` };
  }
}

function contentsOf(json: Record<string, unknown>): string {
  const lists = { switches: "switch", cables: "cable", hosts: "host", flows: "flow" };
  return Object.entries(lists)
    .map(([list, noun]) => count(Array.isArray(json[list]) ? json[list].length : 0, noun, list))
    .join(", ");
}

export function ImportDialog({ onImported, onClose }: { onImported(): void; onClose(): void }) {
  const [chosen, setChosen] = useState<Chosen>();
  const [prefix, setPrefix] = useState("");
  const send = useAction(() => api("POST /api/labs", { query: { prefix: prefix.trim() }, body: chosen?.json }), {
    inForm: true,
    onDone() {
      onImported();
      onClose();
    },
  });

  async function choose(file: File): Promise<void> {
    send.reset();
    setChosen(await read(file));
  }

  const advice = send.error?.body.code === "exists" ? " A prefix renames them all." : "";
  return (
    <Dialog
      title="Import a lab"
      confirm="Import"
      disabled={!chosen?.json || send.isPending}
      error={chosen?.fault ?? (send.error ? send.error.message + advice : undefined)}
      onConfirm={() => send.mutate()}
      onClose={onClose}
    >
      <p className="text-muted">
        Its switches, cables, hosts and flows are added beside those that are here. A file with a fault adds nothing.
      </p>
      <FileInput label="Choose a lab file" onFile={choose}>
        {chosen?.json && (
          <p>
            <span className="font-medium">{chosen.name}</span>: {contentsOf(chosen.json)}
          </p>
        )}
      </FileInput>
      <TextField
        label="Prefix for switch names"
        hint="Optional. With copy- a switch called core becomes copy-core."
        value={prefix}
        onChange={setPrefix}
      />
    </Dialog>
  );
}
