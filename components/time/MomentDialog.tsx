import { useState, type ReactNode } from "react";
import { formatDate, formatTimeOfDay } from "@/lib/values/time";
import { useCommands } from "../switch/context";
import { Commands } from "../ui/Code";
import { Dialog } from "../ui/Dialog";
import { TextField } from "../ui/fields";

interface Props {
  readonly title: string;
  readonly confirm: string;
  /** The words that the date and time follow. */
  readonly command: string;
  /** As the switch's clock shows it. */
  readonly initial: number;
  onClose(): void;
  readonly children: ReactNode;
}

/** Asks for a date and time on the switch's clock, and runs a command with them. */
export function MomentDialog({ command, initial, children, ...dialog }: Props) {
  const [text, setText] = useState(() => new Date(initial).toISOString().slice(0, 19));
  const run = useCommands({ inForm: true, onDone: dialog.onClose });
  // Read as GMT, so that the browser's own zone plays no part.
  const time = Date.parse(`${text}Z`);
  const commands = Number.isNaN(time) ? [] : [`${command} ${formatDate(time)} ${formatTimeOfDay(time)}`];
  return (
    <Dialog
      {...dialog}
      disabled={commands.length === 0 || run.isPending}
      error={run.error?.message}
      onConfirm={() => run.mutate(commands)}
    >
      <TextField
        label="Date and time"
        hint="On the switch's clock."
        type="datetime-local"
        step={1}
        value={text}
        onChange={setText}
      />
      <div>{children}</div>
      {commands.length > 0 && <Commands label="Command" commands={commands} />}
    </Dialog>
  );
}
