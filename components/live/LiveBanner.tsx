import Link from "next/link";
import { usePathname } from "next/navigation";
import { useIsAdmin } from "../api/queries";
import { useHref, useSwitch } from "../switch/context";
import { Badge } from "../ui/Badge";
import { buttonClass } from "../ui/Button";
import { formatMoment } from "../ui/format";
import { Notice } from "../ui/Notice";
import { useLiveStatus } from "./status";

export const CONNECTION_PAGE = "configuration/connection";

/** Says whether a switch is real. */
export function KindBadge({ live }: { live: boolean }) {
  return live ? (
    <span className="inline-flex items-center gap-1 rounded-full bg-accent-solid px-2 py-px text-[11.5px] font-semibold text-white">
      <span aria-hidden className="size-1.5 rounded-full bg-white" />
      Live
    </span>
  ) : (
    <Badge>Emulated</Badge>
  );
}

/** On every page but the one that has the details: an interrupted change, or a switch that does not answer. */
export function LiveBanner() {
  const { name } = useSwitch();
  const status = useLiveStatus();
  const [href, pathname, isAdmin] = [useHref(), usePathname(), useIsAdmin()];
  if (!status || pathname.endsWith(CONNECTION_PAGE)) return null;
  const link = (label: string) =>
    isAdmin && (
      <Link href={href(CONNECTION_PAGE)} prefetch={false} className={buttonClass()}>
        {label}
      </Link>
    );
  return (
    <>
      {status.isInterrupted && (
        <Notice kind="error" title="A change was interrupted" actions={link("Finish or undo")}>
          {name} may have only part of it, and takes no other change from the console until that is settled.
        </Notice>
      )}
      {status.problem && (
        <Notice kind="warning" title={`${name} cannot be read`} actions={link("See why")}>
          {status.readAt !== null && `These pages show it as it was at ${formatMoment(status.readAt)}.`}
        </Notice>
      )}
    </>
  );
}
