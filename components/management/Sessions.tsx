import { useState } from "react";
import type { Session } from "@/lib/features/terminal/sessions";
import { useCommands, useReading } from "../switch/context";
import { Button } from "../ui/Button";
import type { Column } from "../ui/DataTable";
import { Dialog } from "../ui/Dialog";
import { formatMoment } from "../ui/format";
import { TableCard } from "../ui/TableCard";

const TYPES = { console: "Console port", telnet: "Telnet", ssh2: "SSH2", web: "Web terminal" };

const COLUMNS: readonly Column<Session>[] = [
  { header: "User", value: ({ user }) => user },
  { header: "Number", kind: "code", value: ({ id }) => id },
  { header: "Through", value: ({ type }) => TYPES[type] },
  { header: "From", kind: "code", value: ({ from }) => from },
  { header: "Authentication", value: ({ authentication }) => authentication },
  { header: "Logged in", value: ({ loginAt }) => loginAt, cell: ({ loginAt }) => formatMoment(loginAt) },
];

export function Sessions() {
  const sessions = useReading("sessions", { live: true });
  const [ending, setEnding] = useState<Session>();
  const close = () => setEnding(undefined);
  const clear = useCommands({ inForm: true, onDone: close });

  function ask(session: Session): void {
    clear.reset();
    setEnding(session);
  }

  if (!sessions) return null;
  return (
    <>
      <TableCard
        title="Open sessions"
        rows={sessions}
        columns={COLUMNS}
        rowKey={({ id }) => `${id}`}
        empty="Nobody is at this switch's prompt. A session appears here while its terminal is open."
        actions={(session) => (
          <Button variant="quiet" aria-label={`End session ${session.id}`} onPress={() => ask(session)}>
            End
          </Button>
        )}
      />
      {ending && (
        <Dialog
          title={`End the session of ${ending.user}?`}
          confirm="End session"
          danger
          error={clear.error?.message}
          onConfirm={() => clear.mutate([`clear session ${ending.id}`])}
          onClose={close}
        >
          <p>The terminal closes at once and says why. What was configured in it stays.</p>
        </Dialog>
      )}
    </>
  );
}
