import { newName } from "@/lib/cli/basic-types";
import type { ValueType } from "@/lib/cli/value-type";
import { notice } from "@/lib/config/feature";
import { renameObject } from "@/lib/config/references";
import type { Transaction } from "@/lib/config/transaction";
import { DISCOVERY_NAME, discoveryVlan, vlans, type Vlan } from "./config";

export const vlanName: ValueType<string> = {
  ...newName,
  needsQuotes(text) {
    const [special] = /[^\w.-]/.exec(text) ?? [];
    return special && `A VLAN name can hold ${special} only between quotes. Write "${text}".`;
  },
};

export function renameFault(vlan: Vlan, name: string): string | undefined {
  if (vlan.builtIn === "mgmt") return `VLAN ${vlan.name} cannot be renamed.`;
  return name.toLowerCase() === "default"
    ? "No command gives a VLAN the name Default, even the one that had it."
    : undefined;
}

export const passingNameNotice = notice(vlans, (changes) => {
  const isRenamed = changes.some(
    ({ before, after }) => !before && after?.builtIn === "discover" && after.name !== DISCOVERY_NAME,
  );
  return isRenamed && `The next reboot gives this VLAN the name ${DISCOVERY_NAME} again.`;
});

/** A reboot undoes the renaming of MacVlanDiscover, unless something else has taken that name since. */
export function restoreDiscoveryName(tx: Transaction): void {
  const { name } = discoveryVlan(tx);
  const holder = tx.schema.objectNamed(tx, DISCOVERY_NAME)?.row.name ?? name;
  if (name !== DISCOVERY_NAME && holder === name) renameObject(tx, vlans, name, DISCOVERY_NAME);
}
