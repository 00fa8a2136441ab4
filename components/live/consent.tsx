import { useEffect } from "react";
import { create } from "zustand";
import { ApiFailure } from "../api/client";
import { Dialog } from "../ui/Dialog";

interface Question {
  readonly risks: readonly string[];
  answer(agrees: boolean): void;
}

const useQuestion = create<{ question?: Question }>(() => ({}));

function answer(agrees: boolean): void {
  useQuestion.getState().question?.answer(agrees);
  useQuestion.setState({ question: undefined });
}

/** Sends something that a live switch may want acknowledged. If it does, the operator is asked, and it is sent again. */
export async function withConsent<T>(send: (acknowledge?: true) => Promise<T>): Promise<T> {
  try {
    return await send();
  } catch (error) {
    if (!(error instanceof ApiFailure) || error.body.code !== "unacknowledged") throw error;
    const risks = error.body.reasons ?? [];
    const agrees = await new Promise<boolean>((resolve) => {
      answer(false);
      useQuestion.setState({ question: { risks, answer: resolve } });
    });
    if (!agrees) throw new ApiFailure({ code: "unacknowledged", message: "You cancelled, so nothing was sent." });
    return send(true);
  }
}

export function RiskList({ risks }: { risks: readonly string[] }) {
  return (
    <ul className="flex list-disc flex-col gap-1 pl-4">
      {risks.map((risk) => (
        <li key={risk}>{risk}</li>
      ))}
    </ul>
  );
}

export function ConsentDialog({ name }: { name: string }) {
  const { question } = useQuestion();
  // Leaving the switch is a no: the question must not turn up under another's name.
  useEffect(() => () => answer(false), []);
  if (!question) return null;
  return (
    <Dialog
      title={`This may cut off ${name}`}
      confirm="Send anyway"
      danger
      onConfirm={() => answer(true)}
      onClose={() => answer(false)}
    >
      <RiskList risks={question.risks} />
      <p>The console cannot undo a change to a switch that it no longer reaches. Have another way in ready.</p>
    </Dialog>
  );
}
