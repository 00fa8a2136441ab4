import { X } from "lucide-react";
import { usePathname } from "next/navigation";
import { useEffect, type ReactNode } from "react";
import { useLiveUpdates } from "../api/live";
import { IconButton } from "../ui/Button";
import { Notice } from "../ui/Notice";
import { clearStatus, useStatus } from "./status";

/** The top of the content frame. It also holds the live connection, and says when that is lost. */
export function StatusMessages({ children }: { children?: ReactNode }) {
  const { message } = useStatus();
  const connected = useLiveUpdates();
  const pathname = usePathname();
  useEffect(() => clearStatus, [pathname]);

  return (
    <div className="flex shrink-0 flex-col gap-2 px-4 pt-3 empty:hidden md:px-5">
      {!connected && (
        <Notice kind="error" title="The server cannot be reached">
          What you see may be out of date. Your edits are kept, and the console reconnects by itself.
        </Notice>
      )}
      {children}
      {message && (
        <Notice kind={message.kind} actions={<IconButton label="Dismiss" icon={X} onPress={clearStatus} />}>
          {message.text}
        </Notice>
      )}
    </div>
  );
}
