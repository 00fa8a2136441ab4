import { useState } from "react";
import { ToggleButton } from "react-aria-components";
import type { PortList } from "@/lib/values/ports";
import { count } from "@/lib/values/wording";
import { useTable } from "../draft/tables";
import { useFieldEdit } from "../forms/Settings";
import { Button } from "../ui/Button";
import { Card } from "../ui/Card";
import { classes } from "../ui/classes";
import { Select } from "../ui/fields";
import { Notice } from "../ui/Notice";
import { classOf, CODE_POINTS, codePointText } from "./code-points";

/** All 64 code points at once: select some, and give them a profile on these ports. */
export function ExaminationMap({ ports }: { ports: PortList }) {
  const map = useTable("diffservProfiles");
  const profiles = useTable("qosProfiles").rows.map(({ name }) => name);
  const [points, setPoints] = useState<readonly number[]>([]);
  const keys = points.flatMap((codePoint) => ports.map((port) => ({ port, codePoint })));
  const { set, error } = useFieldEdit("diffservProfiles", keys, ["profile"]);

  const standard = (point: number) => profiles[classOf(point)];
  function profileOf(wanted: readonly number[]): string | undefined {
    const found = new Set(
      wanted.flatMap((codePoint) => ports.map((port) => map.find({ port, codePoint })?.profile ?? standard(codePoint))),
    );
    return found.size === 1 ? [...found][0] : undefined;
  }

  function cell(point: number) {
    const profile = profileOf([point]);
    const toggle = (on: boolean) =>
      setPoints(CODE_POINTS.filter((each) => (each === point ? on : points.includes(each))));
    return (
      <ToggleButton
        key={point}
        isSelected={points.includes(point)}
        onChange={toggle}
        className={classes(
          "flex h-7 cursor-pointer items-center justify-between gap-1 rounded border px-1.5 text-[11.5px] whitespace-nowrap",
          "hover:border-accent data-selected:border-accent data-selected:ring-2 data-selected:ring-accent",
          profile !== standard(point) && "bg-accent-soft font-bold text-accent",
        )}
      >
        <span className={classes(profile === standard(point) && "text-muted")}>{codePointText(point)}</span>{" "}
        <span>{profile ?? "Mixed"}</span>
      </ToggleButton>
    );
  }

  const actions = points.length > 0 && (
    <>
      <Button variant="quiet" onPress={() => setPoints([])}>
        Deselect
      </Button>
      <Button onPress={() => set({ profile: null }, "standard profile")}>Standard</Button>
      <Select
        aria-label="Profile of the selected code points"
        className="w-24"
        choices={profiles.map((name) => ({ value: name, label: name }))}
        value={profileOf(points)}
        placeholder="Mixed"
        onChange={(profile) => set({ profile }, profile)}
      />
    </>
  );
  return (
    <Card
      title="Examination map"
      note={
        points.length > 0
          ? `${count(points.length, "code point")} selected`
          : "Select code points to give them a profile. Bold: not the standard one."
      }
      actions={actions}
    >
      <div className="grid grid-cols-2 gap-1 @sm:grid-cols-4 @3xl:grid-cols-8">{CODE_POINTS.map(cell)}</div>
      {error && <Notice kind="error">{error}</Notice>}
    </Card>
  );
}
