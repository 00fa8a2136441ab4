import { BIN_METER, BINS, binTraffic } from "@/lib/features/arm/accounting";
import { source, wholeCounts } from "../readings/source";
import { meterId } from "../traffic/meters";

export const armSources = [
  source(binTraffic, (scene) =>
    Object.fromEntries(
      Array.from(wholeCounts(scene, BIN_METER), ([key, counts]) => [
        meterId(key).subject,
        BINS.map((bin) => ({ bin, packets: counts[`packets${bin}`] ?? 0, octets: counts[`octets${bin}`] ?? 0 })),
      ]),
    ),
  ),
];
