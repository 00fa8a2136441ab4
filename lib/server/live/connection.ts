import { z } from "zod";

/** What the operator chooses, other than secrets. */
export const settingFields = {
  address: z.union([z.ipv4(), z.ipv6(), z.hostname()], "Give an IP address or a host name, without a port."),
  transport: z.enum(["ssh", "telnet"]),
  port: z.int().min(1).max(65_535),
  username: z.string().regex(/^[^\s\p{Cc}]{1,64}$/u, "Give the account's name, without spaces."),
  snmpPort: z.int().min(1).max(65_535),
  legacyAlgorithms: z.boolean().describe("Allow DSA keys, group1 and CBC"),
  readEvery: z.number().min(0).max(604_800).describe("Seconds between scheduled reads; 0 for none"),
};

/** How the console reaches a real switch: its "live" document. Secrets are sealed by the vault. */
export const connectionSchema = z.object({
  ...settingFields,
  password: z.string(),
  /** A password that was being set when the console last heard from the switch. It may be the one in force. */
  nextPassword: z.string().nullable().default(null),
  /** Without one, the switch is not polled. */
  community: z.string().nullable().default(null),
  /** The SSH host key's type and fingerprint, pinned at first use. */
  hostKey: z.string().nullable().default(null),
  /** The system MAC address, pinned so that another switch at the same address is noticed over Telnet too. */
  mac: z.string().nullable().default(null),
});

export type Connection = z.output<typeof connectionSchema>;
