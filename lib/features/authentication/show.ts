import { enabledText, labelled, textTable } from "@/lib/cli/screen";
import { reading, type View } from "@/lib/config/view";
import { authChoices, authentication, authSecrets, SERVICE_IDS, serversOf, SERVICES, type Service } from "./config";

/** Says whether each server has a secret, never what it is. */
export const authStatus = reading("authStatus", ({ config }) => {
  const now = authentication.get(config);
  return {
    tacacsAuthorization: now.tacacsAuthorization,
    choices: authChoices.rows(config),
    services: SERVICE_IDS.map((service) => ({
      service,
      enabled: now[SERVICES[service].enabled],
      timeout: now[SERVICES[service].timeout],
      servers: serversOf(config, service).map((server) => ({
        ...server,
        hasSecret: authSecrets.find(config, server) !== undefined,
      })),
    })),
  };
});

export function serviceScreen(view: View, ids: readonly Service[]): string {
  const { services, tacacsAuthorization } = view.read(authStatus);
  const sections = services
    .filter(({ service }) => ids.includes(service))
    .map(({ service, enabled, timeout, servers }) => {
      const summary = labelled([
        [SERVICES[service].label, enabledText(enabled)],
        ...(service === "tacacs" ? [["Authorization", enabledText(tacacsAuthorization)] as const] : []),
        ["Timeout", `${timeout} seconds`],
      ]);
      const rows = servers.map((server) => [
        server.role,
        server.host,
        server.port,
        server.clientIp,
        server.timeout,
        server.hasSecret ? "Set" : "None",
      ]);
      const table = textTable(["Role", "Server", "Port", "Client address", "Timeout", "Secret"], rows);
      return `${summary}\n${rows.length > 0 ? table : "No server is configured."}`;
    });
  return sections.join("\n\n");
}

export function choicesScreen(view: View): string {
  const { choices } = view.read(authStatus);
  return textTable(
    ["Sessions", "Service", "Primary", "Secondary"],
    choices.map(({ sessions, service, primary, secondary }) => [sessions, service, primary, secondary ?? "None"]),
  );
}
