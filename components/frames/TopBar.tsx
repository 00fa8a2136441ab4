import { ChevronDown, Menu as MenuIcon, SquareTerminal } from "lucide-react";
import Link from "next/link";
import { usePathname, useRouter } from "next/navigation";
import type { Ref } from "react";
import { MODELS } from "@/lib/hardware/models";
import { useIsConnected } from "../api/live";
import { useApi, useIsAdmin } from "../api/queries";
import { KindBadge } from "../live/LiveBanner";
import { SearchBox } from "../search/SearchBox";
import { switchHref, useCommands, useSwitch } from "../switch/context";
import { Badge } from "../ui/Badge";
import { Button, IconButton } from "../ui/Button";
import { Menu } from "../ui/Menu";
import { Brand } from "./Brand";
import { pageAt } from "./navigation";
import { OperatorMenu } from "./OperatorMenu";

function SwitchMenu() {
  const router = useRouter();
  const page = pageAt(usePathname());
  const switches = useApi("GET /api/switches").data ?? [];
  const entries = switches.map(({ name, model, live }) => ({
    label: name,
    note: `${MODELS[model].label}${live ? ", live" : ""}`,
    // The same page of the other switch, unless only some switches have it.
    onAction: () => router.push(switchHref(name, page?.when ? "" : page?.path)),
  }));
  return (
    <Menu
      entries={entries}
      last={{ label: "All switches…", onAction: () => router.push("/") }}
      className="min-w-0 shrink! font-medium"
    >
      <span className="max-w-48 truncate">{useSwitch().name}</span>
      <ChevronDown size={14} aria-hidden className="shrink-0" />
    </Menu>
  );
}

interface Props {
  readonly terminalOpen: boolean;
  readonly terminalButton: Ref<HTMLButtonElement>;
  onTerminal(): void;
  onMenu(): void;
  /** Goes to a search result. */
  onGo(href: string): void;
}

export function TopBar({ terminalOpen, terminalButton, onTerminal, onMenu, onGo }: Props) {
  const isConnected = useIsConnected();
  const { name, model, unsaved, powered, live } = useSwitch();
  const save = useCommands();
  return (
    <header className="flex min-h-12 shrink-0 items-center gap-x-2.5 gap-y-1.5 border-b bg-surface px-3 py-1.5 max-sm:flex-wrap max-sm:gap-x-1.5">
      <IconButton label="Tasks" icon={MenuIcon} onPress={onMenu} className="md:hidden" />
      <div className="w-[11.6rem] shrink-0 pl-2 max-md:hidden">
        <Brand />
      </div>
      <SwitchMenu />
      <span className="whitespace-nowrap text-muted max-lg:hidden">{MODELS[model].label}</span>
      <span className={live ? "flex" : "max-md:hidden"}>
        <KindBadge live={live} />
      </span>
      {unsaved && <Badge tone="warn">* Not saved</Badge>}
      {!powered && (
        <Link href={switchHref(name, "statistics/topology?tab=switches")} prefetch={false}>
          <Badge tone="bad">Powered off</Badge>
        </Link>
      )}
      <div className="ml-auto flex items-center gap-x-2.5 max-sm:gap-x-1.5">
        <SearchBox onGo={onGo} />
        <Button
          ref={terminalButton}
          icon={SquareTerminal}
          aria-pressed={terminalOpen}
          // Its script is fetched as it opens.
          isDisabled={!isConnected && !terminalOpen}
          onPress={onTerminal}
          className="aria-pressed:bg-accent-soft aria-pressed:text-accent"
        >
          <span className="max-sm:sr-only">Terminal</span>
        </Button>
        {useIsAdmin() && (
          <Button
            isDisabled={!isConnected || !unsaved || save.isPending}
            onPress={() => save.mutate(["save"])}
            className={unsaved ? undefined : "max-sm:hidden"}
          >
            Save
          </Button>
        )}
        <OperatorMenu />
      </div>
    </header>
  );
}
