"use client";

import dynamic from "next/dynamic";
import { useParams, usePathname, useRouter } from "next/navigation";
import { startTransition, useRef, useState, type ReactNode } from "react";
import { useIsConnected } from "../api/live";
import { useApi } from "../api/queries";
import { DraftProvider } from "../draft/DraftProvider";
import { useLostAnswer } from "../draft/lost-answer";
import { PendingPanel } from "../draft/PendingPanel";
import { TablesProvider } from "../draft/tables";
import { TrialBanner } from "../draft/TrialBanner";
import { ConsentDialog } from "../live/consent";
import { DeviceScreens } from "../live/DeviceScreens";
import { LiveBanner } from "../live/LiveBanner";
import { SwitchContext, useSwitch } from "../switch/context";
import { DRAWER_HOST } from "../ui/Drawer";
import { ConnectionNotice, STAYS_HERE } from "./ConnectionNotice";
import { Missing } from "./Missing";
import { CONTENT_ID } from "./content";
import { pageAt } from "./navigation";
import { showStatus } from "./status";
import { StatusMessages } from "./StatusMessages";
import { TaskFrame } from "./TaskFrame";
import { TopBar } from "./TopBar";

const TerminalPanel = dynamic(() => import("../terminal/TerminalPanel").then((module) => module.TerminalPanel), {
  ssr: false,
});

function Frames({ children }: { children: ReactNode }) {
  const [terminalOpen, setTerminalOpen] = useState(false);
  const terminalButton = useRef<HTMLButtonElement>(null);
  const [menuOpen, setMenuOpen] = useState(false);
  const [visit, setVisit] = useState(0);
  const [pathname, router] = [usePathname(), useRouter()];
  const isConnected = useIsConnected();
  useLostAnswer();
  const [{ name, live }, page] = [useSwitch(), pageAt(pathname)];

  /** A page may read its address only as it opens, so it opens afresh even if it is the one in view. */
  function go(href: string): void {
    if (!isConnected) return showStatus("information", STAYS_HERE);
    startTransition(() => {
      router.push(href);
      setVisit(visit + 1);
    });
  }

  function closeTerminal(): void {
    setTerminalOpen(false);
    terminalButton.current?.focus();
  }

  return (
    <div className="flex h-dvh flex-col">
      <a href={`#${CONTENT_ID}`} className="sr-only z-50 bg-surface p-3 focus:not-sr-only focus:absolute">
        Skip to the content
      </a>
      <TopBar
        terminalOpen={terminalOpen}
        terminalButton={terminalButton}
        onTerminal={() => setTerminalOpen(!terminalOpen)}
        onMenu={() => setMenuOpen(!menuOpen)}
        onGo={go}
      />
      <div className="relative flex min-h-0 grow">
        <TaskFrame open={menuOpen} onNavigate={() => setMenuOpen(false)} />
        <div className="flex min-w-0 grow flex-col xl:flex-row">
          <div className="flex min-h-0 min-w-0 grow flex-col">
            <main id={DRAWER_HOST} className="relative flex min-h-0 grow flex-col">
              <StatusMessages>
                <TrialBanner />
                <LiveBanner />
              </StatusMessages>
              <div
                id={CONTENT_ID}
                key={`${pathname} ${visit}`}
                tabIndex={-1}
                className="@container relative grow overflow-auto p-4 outline-none md:px-5"
              >
                {live && page?.task === "statistics" && !page.polled ? <DeviceScreens page={page} /> : children}
              </div>
            </main>
            {terminalOpen && <TerminalPanel onClose={closeTerminal} />}
          </div>
          <PendingPanel showWhenEmpty={page?.task === "configuration"} />
          <ConsentDialog name={name} />
        </div>
      </div>
    </div>
  );
}

function LoadedSwitch({ name, children }: { name: string; children: ReactNode }) {
  const session = useApi("GET /api/session");
  const switches = useApi("GET /api/switches");
  const specs = useApi("GET /api/tables");
  const running = useApi("GET /api/switches/{name}/tables", { params: { name } });
  const summary = switches.data?.find((each) => each.name.toLowerCase() === name.toLowerCase());

  if (switches.data && !summary && !switches.isFetching) return <Missing title={`There is no switch called ${name}`} />;
  const failed = [session, switches, specs, running].find(({ data, error }) => !data && error);
  if (failed && (summary || !switches.data)) {
    return (
      <Missing title={`${name} cannot be shown`}>
        <div className="mb-3 text-left">
          <ConnectionNotice otherwise={failed.error?.message} />
        </div>
      </Missing>
    );
  }
  if (!session.data?.operator || !summary || !specs.data || !running.data) return <title>Belvedere</title>;
  return (
    <SwitchContext value={summary}>
      <DraftProvider>
        <TablesProvider specs={specs.data} running={running.data.tables}>
          <Frames>{children}</Frames>
        </TablesProvider>
      </DraftProvider>
    </SwitchContext>
  );
}

/** The task frame, content frame and pending panel round every page of a switch. */
export function SwitchFrame({ children }: { children: ReactNode }) {
  const { name } = useParams<{ name: string }>();
  // Nothing of one switch may linger on another's pages.
  return (
    <LoadedSwitch key={name} name={name}>
      {children}
    </LoadedSwitch>
  );
}
