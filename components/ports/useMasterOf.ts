import type { Port } from "@/lib/values/ports";
import { useTable } from "../draft/tables";

/** The master of a port's load-sharing group in the draft, or else the port itself. */
export function useMasterOf(): (port: Port) => Port {
  const groups = useTable("sharingGroups").rows;
  return (port) => groups.find((group) => group.members.includes(port))?.master ?? port;
}
