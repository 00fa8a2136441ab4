import { CircleHelp } from "lucide-react";
import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { LIVE_MS } from "../api/queries";
import { Withheld } from "../live/Withheld";
import { useHref, useSwitch } from "../switch/context";
import { Badge } from "../ui/Badge";
import { buttonClass } from "../ui/Button";
import { pageAt } from "./navigation";

interface Props {
  /** A few words beside the title. */
  readonly note?: ReactNode;
  /** Its figures follow the clock. On an emulated switch the note says so. */
  readonly refreshes?: boolean;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

/** A page of the content frame. Its title and Help link come from its entry in the navigation. */
export function Page({ note, refreshes, actions, children }: Props) {
  const { name, live } = useSwitch();
  const href = useHref();
  const page = pageAt(usePathname());
  const title = page?.title ?? "Overview";
  return (
    <div className="mx-auto flex max-w-[90rem] flex-col gap-3.5">
      <title>{`${title} · ${name} · Belvedere`}</title>
      <div className="flex min-h-8 flex-wrap items-center gap-x-3 gap-y-2">
        <h1 className="text-xl font-bold tracking-tight">{title}</h1>
        {page?.task === "statistics" && !live && <Badge tone="info">Simulated</Badge>}
        {page?.polled && live && <Badge tone="info">Polled</Badge>}
        <div className="grow text-muted md:basis-32">
          {refreshes && !live ? `Updated every ${LIVE_MS / 1000} seconds` : note}
        </div>
        {actions}
        {page?.slug !== "help" && (
          <Link
            href={href(`support/help${page?.features ? `?features=${page.features.join()}` : ""}`)}
            prefetch={false}
            className={buttonClass("quiet")}
          >
            <CircleHelp size={15} aria-hidden />
            Help<span className="sr-only"> for this page</span>
          </Link>
        )}
      </div>
      {live && <Withheld />}
      {children}
    </div>
  );
}
