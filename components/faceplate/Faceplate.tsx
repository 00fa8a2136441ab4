import Link from "next/link";
import { useDeferredValue, useId, useState } from "react";
import { MODELS } from "@/lib/hardware/models";
import type { Port, PortList } from "@/lib/values/ports";
import { useIsAdmin } from "../api/queries";
import { useTable, type Side } from "../draft/tables";
import { useHref, useReading, useSwitch } from "../switch/context";
import { Empty } from "../ui/Card";
import { classes } from "../ui/classes";
import { Select } from "../ui/fields";
import { Jack, type PortLook } from "./Jack";
import { isFibre, panelsOf, portsIn, type Panel } from "./layout";
import { useInventory } from "./useInventory";
import { useSelecting } from "./useSelecting";

export interface FaceplateProps {
  /** The draft's modules, preconfigured ones too; or only those that are running and inserted. */
  readonly side?: Side;
  readonly selected: PortList;
  onSelect(ports: PortList): void;
  lookOf?(port: Port): PortLook;
  /** The slot selector's choice, where the page filters by it too. 0 is every slot. */
  readonly slot?: number;
  onSlot?(slot: number): void;
}

/** With more slots than this the faceplate scrolls. The rest follow the first paint, and are laid out only near the view. */
const SLOTS_IN_VIEW = 8;

function SlotLabel({ panel, absent }: { panel: Panel; absent: boolean }) {
  return (
    <div aria-hidden className="w-[4.6rem] shrink-0 text-[11px] leading-tight text-[#b4b4c6]">
      <span className="font-mono text-white">{panel.slot}</span>{" "}
      <span className="ml-1">{panel.module?.toUpperCase() ?? "empty"}</span>
      {absent && <div className="text-picked">not inserted</div>}
    </div>
  );
}

/** A drawing of the switch: the port picker and the status display of every page. */
export function Faceplate({ side = "draft", selected, onSelect, lookOf, ...selector }: FaceplateProps) {
  const id = useId();
  const { model } = useSwitch();
  const [href, isAdmin] = [useHref(), useIsAdmin()];
  const inventory = useInventory(side);
  const settings = useTable("ports", side);
  const links = useReading("links");
  const isChassis = MODELS[model].slots > 0;
  const slotStates = useReading("slotStates", { enabled: isChassis });
  const [ownSlot, setOwnSlot] = useState(0);
  const { slot = ownSlot, onSlot = setOwnSlot } = selector;

  const isAbsent = (number: number | undefined) =>
    slotStates?.some((each) => each.slot === number && each.configured && each.state !== "operational") ?? false;
  const modules = inventory.modules.filter((each) => side === "draft" || !isAbsent(each.slot));
  const all = panelsOf(model, modules).filter((panel) => panel.lines.length > 0 || panel.module);
  const panels = all.some((panel) => panel.slot === slot) ? all.filter((panel) => panel.slot === slot) : all;
  const { cursor, handlers } = useSelecting(panels, selected, onSelect);
  const picked = new Set(selected);
  const slotsDrawn = useDeferredValue(Infinity, all.length > SLOTS_IN_VIEW ? SLOTS_IN_VIEW : Infinity);

  if (portsIn(all).length === 0) {
    const slotsPage = (
      <Link href={href("configuration/slots")} className="link">
        Slots
      </Link>
    );
    return <Empty>This chassis has no ports yet.{isAdmin && <> Choose its modules under {slotsPage}.</>}</Empty>;
  }

  function jack(port: Port) {
    const { enabled, displayString } = settings.get({ port });
    const look = lookOf?.(port) ?? {};
    const text = [displayString, look.text].filter(Boolean).join(", ");
    const state = {
      hasLink: links?.[port]?.state === "active",
      fibre: isFibre(inventory, port),
      selected: picked.has(port),
      focused: port === cursor,
    };
    return <Jack key={port} id={`${id}-${port}`} port={port} disabled={!enabled} {...look} text={text} {...state} />;
  }

  const slotChoices = [
    { value: 0, label: "All slots" },
    ...all.map((panel) => ({ value: panel.slot ?? 0, label: `Slot ${panel.slot}: ${panel.module?.toUpperCase()}` })),
  ];
  return (
    <div className="flex flex-col gap-2">
      {isChassis && (
        <Select
          aria-label="Slot"
          className="w-44"
          choices={slotChoices}
          value={panels === all ? 0 : slot}
          onChange={onSlot}
        />
      )}
      <div
        role="listbox"
        aria-label={`Ports of the ${MODELS[model].label}`}
        aria-multiselectable
        aria-activedescendant={`${id}-${cursor}`}
        tabIndex={0}
        {...handlers}
        className="group/plate max-h-[60vh] divide-y divide-white/10 overflow-auto rounded-lg bg-chassis px-3.5 py-1 select-none"
      >
        {panels.map((panel, index) => (
          <div
            key={panel.slot ?? 0}
            role="group"
            aria-label={panel.slot ? `Slot ${panel.slot}` : "Front panel"}
            className={classes(
              "flex min-w-min items-center gap-2 py-2",
              panels.length > SLOTS_IN_VIEW && "[contain-intrinsic-size:auto_71px] [content-visibility:auto]",
            )}
          >
            {panel.slot && <SlotLabel panel={panel} absent={isAbsent(panel.slot)} />}
            <div className="flex grow flex-col gap-2">
              {panel.lines.map((blocks, line) => (
                <div key={line} className="flex gap-2.5">
                  {blocks.map(({ ports, rows }) => {
                    const columns = Math.ceil(ports.length / rows);
                    const size = {
                      gridTemplateRows: `repeat(${rows}, auto)`,
                      flex: `0 1 ${columns * (isChassis ? 30 : 42) - 3}px`,
                      minWidth: columns * 21 - 3,
                    };
                    return (
                      <div key={ports[0]} className="grid auto-cols-fr grid-flow-col gap-[3px]" style={size}>
                        {index < slotsDrawn && ports.map(jack)}
                      </div>
                    );
                  })}
                </div>
              ))}
            </div>
          </div>
        ))}
      </div>
    </div>
  );
}
