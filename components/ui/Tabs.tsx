import { useSearchParams } from "next/navigation";
import { useId, type ReactNode } from "react";
import { moveFocus } from "./arrow-keys";

/** A value kept in the page's address, so that it can be linked to and survives a reload. */
export function useUrlState(name: string): [string | undefined, (value: string | undefined) => void] {
  const value = useSearchParams().get(name) ?? undefined;
  function set(next: string | undefined): void {
    const url = new URL(location.href);
    if (next === undefined) url.searchParams.delete(name);
    else url.searchParams.set(name, next);
    history.replaceState(null, "", url);
  }
  return [value, set];
}

const slug = (title: string) => title.toLowerCase().replaceAll(/[^a-z0-9]+/g, "-");

/** The parts of a long page, by title. */
export function Tabs({ tabs }: { tabs: Readonly<Record<string, ReactNode>> }) {
  const [wanted, setWanted] = useUrlState("tab");
  const titles = Object.keys(tabs).filter((title) => tabs[title]);
  const current = titles.find((title) => slug(title) === wanted) ?? titles[0] ?? "";
  const id = useId();
  return (
    <div className="flex flex-col gap-3.5">
      <div
        role="tablist"
        aria-label="Sections"
        onKeyDown={(event) => moveFocus(event)?.click()}
        className="flex flex-wrap gap-x-5 border-b"
      >
        {titles.map((title) => (
          <button
            key={title}
            id={`${id}-${slug(title)}`}
            type="button"
            role="tab"
            aria-selected={title === current}
            aria-controls={title === current ? id : undefined}
            tabIndex={title === current ? 0 : -1}
            onClick={() => setWanted(slug(title))}
            className="-mb-px cursor-pointer border-b-2 border-transparent py-1.5 text-muted outline-offset-4 hover:text-ink aria-selected:border-accent aria-selected:font-medium aria-selected:text-accent"
          >
            {title}
          </button>
        ))}
      </div>
      <div
        key={current}
        id={id}
        role="tabpanel"
        aria-labelledby={`${id}-${slug(current)}`}
        className="flex flex-col gap-3.5"
      >
        {tabs[current]}
      </div>
    </div>
  );
}
