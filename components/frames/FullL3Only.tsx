import Link from "next/link";
import type { ReactNode } from "react";
import { useIsAdmin } from "../api/queries";
import { useHref, useSwitch } from "../switch/context";
import { buttonClass } from "../ui/Button";
import { Notice } from "../ui/Notice";

/** Its children on a switch with the Full L3 licence. On a Basic one, why they are missing and the way to get them. */
export function FullL3Only({ what, children }: { what: string; children: ReactNode }) {
  const { license } = useSwitch();
  const href = useHref();
  const isAdmin = useIsAdmin();
  if (license === "fullL3") return children;
  const link = (
    <Link href={href("configuration/license")} prefetch={false} className={buttonClass()}>
      Enter a licence key
    </Link>
  );
  return (
    <Notice kind="information" title={`${what} needs the Full L3 licence`} actions={isAdmin && link}>
      This switch has the Basic licence, so it refuses the commands.{!isAdmin && " An administrator can enter a key."}
    </Notice>
  );
}
