import { useQuery } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useDeferredValue, useState } from "react";
import type { License } from "@/lib/config/config";
import type { ModelId } from "@/lib/hardware/models";
import type { SwitchSummary } from "@/lib/server/fleet";
import { describeSize, LIMITS } from "@/lib/values/limits";
import { useAction } from "../api/actions";
import { api } from "../api/client";
import { MODEL_CHOICES, splitFailure } from "../fleet/SwitchDialogs";
import { LICENSE_CHOICES } from "../license/names";
import { switchHref } from "../switch/context";
import { Button } from "../ui/Button";
import { Card } from "../ui/Card";
import { FieldGrid, SelectField, TextField } from "../ui/fields";
import { Notice } from "../ui/Notice";
import { FileInput, readBase64 } from "./FileInput";
import { ImportReport, type Report } from "./ImportReport";

type Mode = "new" | "merge" | "replace";
type Input = { readonly id: number } & ({ readonly text: string; readonly file?: undefined } | { readonly file: File });

interface Props {
  /** The switch that a file can also be merged into, or restored on, as a draft. */
  readonly target?: SwitchSummary;
  onStage?(label: string, text: string, replace: boolean): void;
}

async function preview(input: Input, options: object): Promise<Report> {
  if (input.file && input.file.size > LIMITS.fileBytes)
    throw new Error(
      `${input.file.name} is larger than the limit of ${describeSize(LIMITS.fileBytes)}, so it is not a configuration file.`,
    );
  const content = input.file ? { base64: await readBase64(input.file) } : { text: input.text };
  return api("POST /api/imports", { body: { ...content, ...options } });
}

/** Previews a file first, and changes nothing until that is accepted. */
export function ImportCard({ target, onStage }: Props) {
  const router = useRouter();
  const [input, setInput] = useState<Input>({ id: 0, text: "" });
  const [mode, setMode] = useState<Mode>("new");
  const [model, setModel] = useState<ModelId | null>(null);
  const [license, setLicense] = useState<License>("fullL3");
  const [typedName, setName] = useState<string>();

  const settled = useDeferredValue(input);
  const options = {
    new: { model: model ?? undefined, license },
    merge: { mergeInto: target?.name },
    replace: { model: target?.model, license: target?.license },
  }[mode];
  const hasInput = input.file !== undefined || input.text.trim() !== "";
  const { data: report, error } = useQuery({
    queryKey: ["import", settled.id, options],
    queryFn: () => preview(settled, options),
    enabled: hasInput && settled === input,
    gcTime: 0,
    staleTime: Infinity,
  });

  const give = (content: { text: string } | { file: File }) => setInput({ id: input.id + 1, ...content });
  const name = typedName ?? report?.sysName.replaceAll(/[^\w.-]+/g, "-") ?? "";
  const create = useAction(
    () =>
      api("POST /api/switches", { body: { name: name.trim(), model: report?.model, license, config: report?.text } }),
    {
      success: null,
      inForm: true,
      onDone: (added) => router.push(switchHref(added.name)),
    },
  );
  const faults = splitFailure(create.error);

  function accept(): void {
    if (mode === "new") return create.mutate();
    onStage?.(
      `${mode === "merge" ? "Merge" : "Restore"} ${input.file?.name ?? "pasted commands"}`,
      report?.text ?? "",
      mode === "replace",
    );
    give({ text: "" });
  }

  const modes = [
    { value: "new", label: "A new switch" },
    { value: "merge", label: `Changes to ${target?.name}` },
    { value: "replace", label: `The whole of ${target?.name}` },
  ] as const;
  return (
    <Card title="Import" note="ExtremeWare text, a terminal log, a backup, or a JSON export.">
      <FileInput label="Choose a file" onFile={(file) => give({ file })}>
        <textarea
          aria-label="Configuration text"
          placeholder={
            input.file ? `Using ${input.file.name}. Paste here to use text instead.` : "or paste commands here"
          }
          rows={input.file ? 1 : 4}
          spellCheck={false}
          className="control h-auto py-1.5 font-mono text-xs"
          value={input.file ? "" : input.text}
          onChange={(event) => give({ text: event.target.value })}
        />
      </FileInput>
      <FieldGrid>
        {target && <SelectField<Mode> label="Import as" choices={modes} value={mode} onChange={setMode} />}
        {mode === "new" && (
          <>
            <SelectField
              label="Model"
              choices={[{ value: null, label: "As the file says" }, ...MODEL_CHOICES]}
              value={model}
              onChange={setModel}
            />
            <SelectField label="Licence" choices={LICENSE_CHOICES} value={license} onChange={setLicense} />
            {report && <TextField label="Name of the new switch" error={faults.name} value={name} onChange={setName} />}
          </>
        )}
      </FieldGrid>
      {hasInput && (error ?? faults.other) && <Notice kind="error">{error?.message ?? faults.other}</Notice>}
      {hasInput && report && (
        <>
          <ImportReport report={report} />
          {report.reordered && (
            <Notice
              kind="information"
              actions={<Button onPress={() => give({ text: report.reordered?.text ?? "" })}>Use that order</Button>}
            >
              {report.reordered.message}
            </Notice>
          )}
          <div className="flex flex-wrap items-center gap-3">
            <Button variant="primary" isDisabled={report.errors.length > 0 || create.isPending} onPress={accept}>
              {mode === "new" ? "Create switch" : "Add to pending changes"}
            </Button>
            {report.errors.length > 0 && (
              <span className="text-muted">Correct the errors first. Nothing has been changed.</span>
            )}
            {report.errors.length > 0 && input.file && (
              <Button onPress={() => give({ text: report.text })}>Edit it here</Button>
            )}
          </div>
        </>
      )}
    </Card>
  );
}
