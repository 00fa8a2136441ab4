import type { Row } from "@/lib/config/config";
import { count } from "@/lib/values/wording";
import { useTable } from "../draft/tables";
import { SettingsCard } from "../forms/Settings";
import { useInterfaces, withConfigured } from "../ip/interfaces";
import { Card, Empty } from "../ui/Card";
import { Segments, Select } from "../ui/fields";
import { useUrlState } from "../ui/Tabs";
import { OspfAuthentication, type LinkTable } from "./OspfAuthentication";

const FILTERS = {
  vlan: { label: "VLAN", empty: "No VLAN has an IP address yet." },
  area: { label: "Area", empty: "No area has a VLAN that runs OSPF. Add one under Interfaces." },
  link: { label: "Virtual link", empty: "There is no virtual link. Add one under Areas." },
};

type Filter = keyof typeof FILTERS;

interface Target {
  readonly name: string;
  readonly keys: readonly Row[];
}

function useTargets(filter: Filter): Target[] {
  const interfaces = useTable("ospfInterfaces").rows;
  const areas = useTable("ospfAreas").rows;
  const links = useTable("ospfVirtualLinks").rows;
  const { routable } = useInterfaces();
  const running = interfaces.filter(({ enabled }) => enabled);
  if (filter === "link")
    return links.map(({ routerId, area }) => ({ name: `${routerId} across ${area}`, keys: [{ routerId, area }] }));
  if (filter === "vlan")
    return withConfigured(running, withConfigured(routable, interfaces)).map(({ vlan }) => ({
      name: vlan,
      keys: [{ vlan }],
    }));
  const keysIn = (area: string) => running.filter((row) => row.area === area).map(({ vlan }) => ({ vlan }));
  return areas.map(({ area }) => ({ name: area, keys: keysIn(area) })).filter(({ keys }) => keys.length > 0);
}

/** What neighbours must agree on, for one VLAN, the VLANs of an area, or a virtual link. */
export function OspfLinks() {
  const [by, setBy] = useUrlState("by");
  const [wanted, setWanted] = useUrlState("for");
  const filters = Object.keys(FILTERS) as Filter[];
  const filter = filters.find((each) => each === by) ?? "vlan";
  const targets = useTargets(filter);
  const target = targets.find(({ name }) => name === wanted) ?? targets[0];
  const table: LinkTable = filter === "link" ? "ospfVirtualLinks" : "ospfInterfaces";
  return (
    <>
      <Card>
        <div className="flex flex-wrap items-center gap-3">
          <span className="font-semibold">Filter by</span>
          <Segments<Filter>
            label="Filter by"
            choices={filters.map((value) => ({ value, label: FILTERS[value].label }))}
            value={filter}
            onChange={setBy}
          />
          {target && (
            <div className="w-60">
              <Select
                aria-label={FILTERS[filter].label}
                choices={targets.map(({ name }) => ({ value: name, label: name }))}
                value={target.name}
                onChange={setWanted}
              />
            </div>
          )}
        </div>
        {!target && <Empty>{FILTERS[filter].empty}</Empty>}
        {target && filter === "area" && (
          <p className="text-muted">
            Changes go to the {count(target.keys.length, "VLAN")} now in this area, and not to any added later:{" "}
            {target.keys.map(({ vlan }) => vlan).join(", ")}.
          </p>
        )}
      </Card>
      {target && (
        <>
          <OspfAuthentication key={`${filter} ${target.name}`} table={table} keys={target.keys} />
          <SettingsCard
            table={table}
            keys={target.keys}
            title="Timers"
            fields={["helloInterval", "deadInterval", "retransmitInterval", "transitDelay", "waitInterval"]}
          />
          {filter !== "link" && (
            <SettingsCard
              table="ospfInterfaces"
              keys={target.keys}
              title="Cost and election"
              fields={["cost", "priority"]}
            />
          )}
        </>
      )}
    </>
  );
}
