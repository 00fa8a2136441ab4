import type { Config } from "@/lib/config/config";
import { onOffField } from "@/lib/config/field";
import { settings } from "@/lib/config/table";
import { isDummyProtocol } from "../protocols/config";
import { vlansByUntaggedPort, type Vlan } from "../vlans/config";

export const multinetting = settings("multinetting", {
  noun: "IP multinetting",
  fields: {
    enabled: onOffField("IP multinetting", false, {
      hint: "Several subnets on the same ports. Turning it on sets the FDB ageing time to 3,000 seconds.",
    }),
  },
});

/** A secondary subnet has an address, and a dummy protocol filter that matches no frame. */
export function isSecondary(config: Config, { address, protocol }: Vlan): boolean {
  return address !== null && protocol !== null && isDummyProtocol(config, protocol);
}

/** The VLAN with the IP filter that takes in frames for a secondary subnet. */
export function primaryOf(config: Config, secondary: Vlan): Vlan | undefined {
  return secondary.untagged
    .flatMap((port) => vlansByUntaggedPort.find(config, port))
    .find(({ protocol }) => protocol?.toUpperCase() === "IP");
}

/** The same, if multinetting is on and this VLAN is a secondary subnet. */
export function multinettedOnto(config: Config, vlan: Vlan): Vlan | undefined {
  return multinetting.get(config).enabled && isSecondary(config, vlan) ? primaryOf(config, vlan) : undefined;
}
