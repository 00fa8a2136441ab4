import { X } from "lucide-react";
import { usePathname } from "next/navigation";
import { useEffect, type ReactNode } from "react";
import { IconButton } from "../ui/Button";
import { Notice } from "../ui/Notice";
import { ConnectionNotice } from "./ConnectionNotice";
import { clearStatus, useStatus } from "./status";

/** The top of the content frame. */
export function StatusMessages({ children }: { children?: ReactNode }) {
  const { message } = useStatus();
  const pathname = usePathname();
  useEffect(() => clearStatus, [pathname]);

  return (
    <div className="flex shrink-0 flex-col gap-2 px-4 pt-3 empty:hidden md:px-5">
      <ConnectionNotice />
      {children}
      {message && (
        <Notice kind={message.kind} actions={<IconButton label="Dismiss" icon={X} onPress={clearStatus} />}>
          {message.text}
        </Notice>
      )}
    </div>
  );
}
