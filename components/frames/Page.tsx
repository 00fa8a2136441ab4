import { CircleHelp } from "lucide-react";
import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Withheld } from "../live/Withheld";
import { useHref, useSwitch } from "../switch/context";
import { Badge } from "../ui/Badge";
import { buttonClass } from "../ui/Button";
import { pageAt } from "./navigation";

interface Props {
  /** A few words beside the title. */
  readonly note?: ReactNode;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

/** A page of the content frame. Its title and Help link come from its entry in the navigation. */
export function Page({ note, actions, children }: Props) {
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
        <div className="grow text-muted">{note}</div>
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
