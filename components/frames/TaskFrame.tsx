import { Activity, ChevronRight, LifeBuoy, LogOut, SlidersHorizontal } from "lucide-react";
import Link from "next/link";
import { usePathname } from "next/navigation";
import { useState, type ComponentProps } from "react";
import { MODELS } from "@/lib/hardware/models";
import { capitalise } from "@/lib/values/wording";
import { useIsAdmin } from "../api/queries";
import { useInventory } from "../faceplate/useInventory";
import { useHref, useSwitch } from "../switch/context";
import { classes } from "../ui/classes";
import { useLogout } from "./Logout";
import { NAVIGATION, pageAt, TASKS, type PageEntry, type Task } from "./navigation";

const ICONS = { configuration: SlidersHorizontal, statistics: Activity, support: LifeBuoy };

/** The groups after these stay folded until they are wanted. */
const OPEN_GROUPS = 2;

const bringIntoView = (link: HTMLElement | null) => link?.scrollIntoView({ block: "nearest" });

const itemClass = (isCurrent: boolean) =>
  classes(
    "flex w-full cursor-pointer items-center gap-2 rounded-md px-2.5 py-1 text-left",
    isCurrent ? "bg-accent-soft font-semibold text-accent" : "hover:bg-sunken",
  );

/** Fetches its page once the pointer or the focus is on it. Fetching every page in the list would be most of the console. */
function AimedLink(props: ComponentProps<typeof Link>) {
  const [isAimedAt, setAimedAt] = useState(false);
  const aim = () => setAimedAt(true);
  return <Link {...props} prefetch={isAimedAt} onPointerEnter={aim} onFocus={aim} />;
}

/** Choosing a task changes the options below it, not the content. */
export function TaskFrame({ open, onNavigate }: { open: boolean; onNavigate(): void }) {
  const pathname = usePathname();
  const [href, isAdmin] = [useHref(), useIsAdmin()];
  const model = MODELS[useSwitch().model];
  const { live } = useSwitch();
  const modules = useInventory().modules.map((each) => each.module);
  const { logout, dialog } = useLogout();
  const [chosen, setChosen] = useState<{ task: Task; at: string }>();

  const current = pageAt(pathname);
  const tasks = TASKS.filter((each) => isAdmin || each !== "configuration");
  const task = (chosen?.at === pathname ? chosen.task : current?.task) ?? chosen?.task ?? tasks[0] ?? "support";
  const groups = Object.entries(NAVIGATION[task])
    .map(([title, pages]) => ({ title, pages: pages.filter((page) => page.when?.(model, modules, live) ?? true) }))
    .filter(({ pages }) => pages.length > 0);

  const option = (path: string, title: string, isCurrent: boolean) => (
    <AimedLink
      key={path}
      href={href(path)}
      aria-current={isCurrent ? "page" : undefined}
      ref={isCurrent ? bringIntoView : undefined}
      onClick={onNavigate}
      className={itemClass(isCurrent)}
    >
      {title}
    </AimedLink>
  );

  return (
    <nav
      aria-label="Tasks"
      className={classes(
        "z-40 flex w-52 shrink-0 flex-col border-r bg-surface max-md:absolute max-md:inset-y-0 max-md:shadow-xl",
        !open && "max-md:hidden",
      )}
    >
      <div className="flex flex-col gap-0.5 border-b p-2.5">
        {tasks.map((each) => {
          const Icon = ICONS[each];
          return (
            <button
              key={each}
              type="button"
              aria-pressed={each === task}
              onClick={() => setChosen({ task: each, at: pathname })}
              className={itemClass(each === task)}
            >
              <Icon size={15} aria-hidden />
              {capitalise(each)}
            </button>
          );
        })}
        <button type="button" onClick={logout} className={itemClass(false)}>
          <LogOut size={15} aria-hidden />
          Logout
        </button>
      </div>
      <div className="flex flex-col gap-px overflow-auto p-2.5">
        {option("", "Overview", current === undefined)}
        {groups.map(({ title, pages }, index) => {
          const isCurrent = (page: PageEntry) => current?.task === task && current.slug === page.slug;
          return (
            <details
              key={`${task} ${title}`}
              open={index < OPEN_GROUPS || pages.some(isCurrent)}
              className="group/options mt-1.5"
            >
              <summary className="flex cursor-pointer list-none items-center justify-between rounded-md px-2.5 py-1 text-[11.5px] font-semibold text-muted hover:text-ink">
                {title}
                <ChevronRight size={13} aria-hidden className="group-open/options:rotate-90" />
              </summary>
              <div className="flex flex-col gap-px">
                {pages.map((page) => option(`${task}/${page.slug}`, page.title, isCurrent(page)))}
              </div>
            </details>
          );
        })}
      </div>
      {dialog}
    </nav>
  );
}
