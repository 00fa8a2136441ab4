import { MODELS } from "@/lib/hardware/models";
import { count } from "@/lib/values/wording";
import type { Answer } from "../api/client";
import { Notice } from "../ui/Notice";

export function TestResult({ result }: { result: Answer<"POST /api/live-switches/test"> }) {
  const { sysName, model, unsaved, kept, hostKey } = result;
  return (
    <Notice kind="success" title={`Logged in to ${sysName}, a ${MODELS[model].label}`}>
      <p>
        {kept > 0
          ? `${count(kept, "line")} of its configuration would be kept, not modelled.`
          : "Every line is modelled."}{" "}
        {unsaved && "It has unsaved changes."}
      </p>
      {hostKey && (
        <p>
          Host key: <code className="font-mono text-xs break-all">{hostKey}</code>
        </p>
      )}
    </Notice>
  );
}
