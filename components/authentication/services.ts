import type { Service } from "@/lib/features/authentication/config";
import type { TableRows } from "@/lib/switch/types";

export type ServerKey = Pick<TableRows["authServers"], "service" | "role">;

export const SERVICE_NAMES: Record<Service, string> = {
  radius: "RADIUS",
  "radius-accounting": "RADIUS accounting",
  tacacs: "TACACS+",
  "tacacs-accounting": "TACACS+ accounting",
};

/** `primary RADIUS server`. */
export function serverName({ service, role }: ServerKey): string {
  return `${role} ${SERVICE_NAMES[service]} server`;
}
