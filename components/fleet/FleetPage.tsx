"use client";

import { Cable, Copy, Pencil, Plus, Settings, Trash2, Upload } from "lucide-react";
import Link from "next/link";
import { useState } from "react";
import { MODELS } from "@/lib/hardware/models";
import type { ListedSwitch } from "@/lib/server/fleet";
import { count } from "@/lib/values/wording";
import { useApi, useIsAdmin } from "../api/queries";
import { ConsoleFrame } from "../frames/ConsoleFrame";
import { LICENSE_NAMES } from "../license/names";
import { ConnectDialog } from "../live/ConnectDialog";
import { KindBadge } from "../live/LiveBanner";
import { switchHref } from "../switch/context";
import { ImportCard } from "../transfer/ImportCard";
import { Badge } from "../ui/Badge";
import { Button, buttonClass, IconButton } from "../ui/Button";
import type { Column } from "../ui/DataTable";
import { TableCard } from "../ui/TableCard";
import { AddSwitchDialog, DeleteSwitchDialog, NameDialog } from "./SwitchDialogs";

const COLUMNS: Column<ListedSwitch>[] = [
  {
    header: "Name",
    value: (row) => row.name,
    cell: ({ name }) => (
      <Link href={switchHref(name)} prefetch={false} className="font-semibold text-accent hover:underline">
        {name}
      </Link>
    ),
  },
  { header: "Kind", value: (row) => (row.live ? "Live" : "Emulated"), cell: (row) => <KindBadge live={row.live} /> },
  { header: "Model", value: (row) => MODELS[row.model].label },
  { header: "Licence", value: (row) => LICENSE_NAMES[row.license] },
  { header: "Revision", value: (row) => row.revision, kind: "code" },
  {
    header: "Configuration",
    value: (row) => (row.unsaved ? "Not saved" : "Saved"),
    cell: (row) => (row.unsaved ? <Badge tone="warn">* Not saved</Badge> : "Saved"),
  },
];

type Open = { action: "Add" | "Connect" } | { action: "Clone" | "Rename" | "Delete"; target: ListedSwitch };

export function FleetPage() {
  const switches = useApi("GET /api/switches").data;
  const isAdmin = useIsAdmin();
  const [open, setOpen] = useState<Open>();
  const [importing, setImporting] = useState(false);
  const close = () => setOpen(undefined);

  const actions = (target: ListedSwitch) => (
    <>
      <IconButton label={`Clone ${target.name}`} icon={Copy} onPress={() => setOpen({ action: "Clone", target })} />
      <IconButton label={`Rename ${target.name}`} icon={Pencil} onPress={() => setOpen({ action: "Rename", target })} />
      <IconButton label={`Delete ${target.name}`} icon={Trash2} onPress={() => setOpen({ action: "Delete", target })} />
    </>
  );

  return (
    <>
      <ConsoleFrame
        title="Switches"
        actions={
          isAdmin && (
            <>
              <Link href="/settings" prefetch={false} className={buttonClass("quiet")}>
                <Settings size={15} aria-hidden />
                Settings
              </Link>
              <Button icon={Upload} aria-expanded={importing} onPress={() => setImporting(!importing)}>
                Import a configuration
              </Button>
              <Button icon={Cable} onPress={() => setOpen({ action: "Connect" })}>
                Connect a switch
              </Button>
              <Button variant="primary" icon={Plus} onPress={() => setOpen({ action: "Add" })}>
                Add a switch
              </Button>
            </>
          )
        }
      >
        {importing && <ImportCard />}
        {switches && (
          <TableCard
            title={switches.some((each) => each.live) ? "Live and emulated switches" : "Emulated switches"}
            note={switches.length > 0 && `${count(switches.length, "switch", "switches")}. Choose one to open it.`}
            rows={switches}
            columns={COLUMNS}
            rowKey={(row) => row.name}
            empty={
              isAdmin
                ? "There are none. Add a switch, connect a real one, or import a configuration file."
                : "There are none. An administrator can add one."
            }
            actions={isAdmin ? actions : undefined}
          />
        )}
      </ConsoleFrame>
      {open?.action === "Add" && <AddSwitchDialog onClose={close} />}
      {open?.action === "Connect" && <ConnectDialog onClose={close} />}
      {(open?.action === "Clone" || open?.action === "Rename") && (
        <NameDialog action={open.action} target={open.target} onClose={close} />
      )}
      {open?.action === "Delete" && <DeleteSwitchDialog target={open.target} onClose={close} />}
    </>
  );
}
