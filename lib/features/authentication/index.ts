import { show } from "@/lib/config/command";
import { entity } from "@/lib/config/entity";
import { check, feature, rule } from "@/lib/config/feature";
import { setting, toggle } from "@/lib/config/setting";
import { authenticationRisks } from "./checks";
import { authChoices, authentication, authSecrets, authServers, SERVICE_IDS, SERVICES, type Service } from "./config";
import { servers } from "./servers";
import { authStatus, choicesScreen, serviceScreen } from "./show";

const PURPOSES: Record<Service, string> = {
  radius: "Checks logins with the RADIUS servers, and with the switch's own accounts if neither answers.",
  "radius-accounting": "Reports sessions to the RADIUS accounting servers, while RADIUS is on.",
  tacacs: "Checks logins with the TACACS+ servers.",
  "tacacs-accounting": "Reports sessions to the TACACS+ accounting servers, while TACACS+ is on.",
};

function serviceParts(id: Service) {
  const { label, enabled, timeout } = SERVICES[id];
  const shown = SERVICE_IDS.filter((each) => each.startsWith(id));
  return [
    setting(authentication, `configure ${id} timeout <${timeout}>`, {
      help: `Sets how long the switch waits for a ${label} server.`,
    }),
    toggle(authentication, enabled, id, { help: PURPOSES[id], phase: "activate" }),
    show(`show ${id}`, { help: `Shows the ${label} settings and servers.`, run: (view) => serviceScreen(view, shown) }),
  ];
}

const exampleServer = (id: Service) => `configure ${id} primary server 192.0.2.7 client-ip 10.0.1.1`;

export const authenticationFeature = feature({
  id: "authentication",
  title: "RADIUS and TACACS+",
  tables: [authentication, authServers, authSecrets, authChoices],
  readings: [authStatus],
  examples: [{ model: "summit7i", script: [...SERVICE_IDS.map(exampleServer), "enable radius"].join("\n") }],
  parts: [
    servers,
    ...SERVICE_IDS.flatMap(serviceParts),
    toggle(authentication, "tacacsAuthorization", "tacacs-authorization", {
      help: "Asks the TACACS+ server whether each command may be run.",
      phase: "activate",
    }),
    rule(
      authentication,
      ({ radius, tacacs }) => radius && tacacs && "RADIUS and TACACS+ cannot both be on. Disable the other one first.",
      "tacacs",
    ),
    entity(authChoices, {
      create: "configure auth <sessions> <service> primary <primary> {secondary <secondary>}",
      remove: "unconfigure auth <sessions> {<service>}",
      help: "Chooses which of a service's servers management sessions or network logins use.",
    }),
    rule(
      authChoices,
      ({ sessions, service }) =>
        sessions === "netlogin" && service.startsWith("tacacs") && "Network login cannot use TACACS+. Choose RADIUS.",
      "service",
    ),
    check(authenticationRisks),
    show("show auth", { help: "Shows which servers each kind of session uses.", run: choicesScreen }),
  ],
});
