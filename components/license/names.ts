import type { License } from "@/lib/config/config";

export const LICENSE_NAMES: Record<License, string> = { fullL3: "Full L3", basic: "Basic" };

export const LICENSE_CHOICES = (["fullL3", "basic"] as const).map((value) => ({ value, label: LICENSE_NAMES[value] }));
