import type { Service } from "@/lib/features/authentication/config";
import type { TableRows } from "@/lib/switch/types";
import { useTable } from "../draft/tables";
import type { Adaptations } from "../forms/RowDrawer";
import { RowsCard } from "../forms/RowsCard";
import { choiceOf } from "../forms/values";
import { SERVICE_NAMES } from "./services";

type ServerChoice = TableRows["authChoices"];

const SESSIONS = { "mgmt-access": "Management", netlogin: "Network login" } as const;

export function ServerChoices() {
  const servers = useTable("authServers").rows;

  function adapt({ sessions, service }: ServerChoice): Adaptations<"authChoices"> {
    const services = (Object.keys(SERVICE_NAMES) as Service[]).filter(
      (each) => sessions !== "netlogin" || each.startsWith("radius"),
    );
    const hosts = choiceOf([...new Set(servers.filter((each) => each.service === service).map((each) => each.host))]);
    return {
      sessions: { type: choiceOf(["mgmt-access", "netlogin"] as const, (each) => SESSIONS[each]) },
      service: { type: choiceOf(services, (each) => SERVICE_NAMES[each]) },
      primary: { type: hosts },
      secondary: { type: hosts },
    };
  }

  return (
    <RowsCard
      table="authChoices"
      title="Servers by kind of session"
      add="Choose servers"
      empty="Every session asks the primary server, then the secondary. Choose servers here to send management sessions and network logins to different ones."
      columns={[
        { header: "Sessions", value: (row) => SESSIONS[row.sessions] },
        { header: "Service", value: (row) => SERVICE_NAMES[row.service] },
        "primary",
        "secondary",
      ]}
      initial={{ sessions: "mgmt-access", service: "radius" }}
      adapt={adapt}
    />
  );
}
