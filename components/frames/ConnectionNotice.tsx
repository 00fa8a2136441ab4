import { useEffect } from "react";
import { useIsConnected, useLiveUpdates } from "../api/live";
import { Notice } from "../ui/Notice";
import { clearStatus, showStatus, useStatus } from "./status";

export const STAYS_HERE = "Other pages open once the server is back.";

/** Following a link would swap the console for the browser's own error page, which does not reconnect. */
function stayHere(event: MouseEvent): void {
  const link = event.target instanceof Element ? event.target.closest("a") : null;
  if (link?.protocol !== location.protocol || link.host !== location.host || link.hash) return;
  event.preventDefault();
  showStatus("information", STAYS_HERE);
}

/** Holds the live connection, and says when that is lost. `otherwise` is a fault to show while it is not. */
export function ConnectionNotice({ otherwise }: { otherwise?: string }) {
  useLiveUpdates();
  const isConnected = useIsConnected();

  useEffect(() => {
    if (isConnected) return;
    document.addEventListener("click", stayHere, { capture: true });
    return () => {
      document.removeEventListener("click", stayHere, { capture: true });
      if (useStatus.getState().message?.text === STAYS_HERE) clearStatus();
    };
  }, [isConnected]);

  if (isConnected) return otherwise && <Notice kind="error">{otherwise}</Notice>;
  return (
    <Notice kind="error" title="The server cannot be reached">
      What you see may be out of date. Your edits are kept, and the console reconnects by itself.
    </Notice>
  );
}
