import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { Tab, TabList, TabPanel, Tabs as AriaTabs } from "react-aria-components";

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
  return (
    <AriaTabs
      selectedKey={slug(current)}
      onSelectionChange={(key) => setWanted(`${key}`)}
      className="flex flex-col gap-3.5"
    >
      <TabList aria-label="Sections" className="flex flex-wrap gap-x-5 border-b">
        {titles.map((title) => (
          <Tab
            key={title}
            id={slug(title)}
            className="-mb-px cursor-pointer border-b-2 border-transparent py-1.5 text-muted hover:text-ink data-selected:border-accent data-selected:font-medium data-selected:text-accent"
          >
            {title}
          </Tab>
        ))}
      </TabList>
      <TabPanel id={slug(current)} key={current} className="flex flex-col gap-3.5">
        {tabs[current]}
      </TabPanel>
    </AriaTabs>
  );
}
