"use client";

import type { Area } from "@/lib/config/view";
import { capitalise } from "@/lib/values/wording";
import { useIsAdmin } from "../api/queries";
import { useTable } from "../draft/tables";
import { SettingsCard } from "../forms/Settings";
import { Page } from "../frames/Page";
import { DeviceCard } from "../live/DeviceCard";
import { useReading, useSwitch } from "../switch/context";
import { Badge } from "../ui/Badge";
import type { Column } from "../ui/DataTable";
import { formatMoment } from "../ui/format";
import { Notice } from "../ui/Notice";
import { TableCard } from "../ui/TableCard";

interface AreaUse {
  readonly area: Area;
  readonly booted: boolean;
  readonly selected: boolean;
}

const AREA: Column<AreaUse> = { header: "Area", value: ({ area }) => capitalise(area) };

const USE: Column<AreaUse> = {
  header: "Use",
  value: ({ booted, selected }) => Number(booted) + Number(selected),
  cell: ({ booted, selected }) => (
    <span className="inline-flex gap-1.5">
      {booted && <Badge tone="good">booted</Badge>}
      {selected && <Badge tone="accent">boots next</Badge>}
    </span>
  ),
};

const IMAGE_FACTS = ["Primary EW Ver", "Secondary EW Ver", "Image Booted", "Config Booted", "BootROM"];

export function ImagesPage() {
  const isAdmin = useIsAdmin();
  const { live } = useSwitch();
  const images = useReading("softwareImages", { enabled: !live }) ?? [];
  const status = useReading("bootStatus", { enabled: !live });
  const wanted = useTable("boot").get().configuration;
  const saved = (status?.areas ?? []).map(({ name, ...area }) => ({
    ...area,
    area: name,
    booted: name === status?.configuration,
    selected: name === status?.selected.configuration,
  }));
  const nextBoot = isAdmin && <SettingsCard table="boot" title="Next boot" fields={["image", "configuration"]} />;
  if (live)
    return (
      <Page>
        {nextBoot}
        <DeviceCard title="Software images" labels={IMAGE_FACTS} />
      </Page>
    );
  return (
    <Page>
      {nextBoot}
      {saved.some(({ area, savedAt }) => area === wanted && savedAt === null) && (
        <Notice kind="warning">
          Nothing is saved in the {wanted} area, so the next boot would bring the factory defaults.
        </Notice>
      )}
      <TableCard<(typeof images)[number]>
        title="Software images"
        note="The emulator runs its own release, whichever image is booted."
        rows={images}
        rowKey={({ area }) => area}
        columns={[AREA, { header: "Version", value: ({ version }) => version }, USE]}
        empty=""
      />
      <TableCard<(typeof saved)[number]>
        title="Saved configurations"
        rows={saved}
        rowKey={({ area }) => area}
        columns={[
          AREA,
          {
            header: "Saved",
            value: ({ savedAt }) => savedAt,
            cell: ({ savedAt }) => (savedAt === null ? "Empty" : formatMoment(savedAt)),
          },
          { header: "Bytes", kind: "number", value: ({ bytes }) => bytes || null },
          USE,
        ]}
        empty=""
      />
    </Page>
  );
}
