import { host, ipAddress } from "@/lib/cli/address-types";
import { command, maybe } from "@/lib/config/command";
import { adjustment, group, reaction, rule, type Part } from "@/lib/config/feature";
import { planner, type Planning } from "@/lib/config/planning";
import type { RowOf } from "@/lib/config/table";
import { refuse } from "@/lib/values/problem";
import {
  authSecrets,
  authServers,
  clearSecret,
  encryptedSecret,
  role,
  ROLES,
  serverPort,
  SERVICE_IDS,
  SERVICES,
  timeout,
  type AuthServer,
  type Service,
} from "./config";

function serverCommands(service: Service): Part {
  const { label } = SERVICES[service];
  const address = "<host> {<port>} client-ip <clientIp>";
  return group(
    command([`configure ${service} <role> server ${address}`, `configure ${service} server <role> ${address}`], {
      help: `Sets a ${label} server, and the switch's address that it answers. The port is ${SERVICES[service].port} unless given.`,
      args: { role, host, port: maybe(serverPort), clientIp: ipAddress },
      run({ config }, args) {
        const key = { service, role: args.role };
        config.put(authServers, { ...authServers.find(config, key), ...key, ...args, port: args.port ?? null });
      },
    }),
    command(`configure ${service} <role> server <host> timeout <timeout>`, {
      help: `Gives one ${label} server a timeout of its own.`,
      args: { role, host, timeout },
      run({ config }, args) {
        const server = authServers.find(config, { service, role: args.role });
        if (server?.host !== args.host)
          refuse(`${args.host} is not the ${args.role} ${label} server. Configure it with its client-ip first.`);
        config.update(authServers, server, { timeout: args.timeout });
      },
    }),
    command(`unconfigure ${service} <role> timeout`, {
      help: `Returns a ${label} server to the service's timeout.`,
      args: { role },
      run({ config }, args) {
        const server = authServers.find(config, { service, ...args });
        if (server) config.update(authServers, server, { timeout: null });
      },
    }),
    command([`unconfigure ${service} {server <role>}`, `unconfigure ${service} [<role> server | server]`], {
      help: `Removes one ${label} server or both, with their shared secrets.`,
      args: { role: maybe(role) },
      run({ config }, args) {
        for (const each of args.role ? [args.role] : ROLES) {
          const key = { service, role: each };
          if (authServers.find(config, key)) config.remove(authServers, key);
          if (authSecrets.find(config, key)) config.remove(authSecrets, key);
        }
      },
    }),
  );
}

function secretCommands(service: Service): Part {
  const { label } = SERVICES[service];
  return group(
    command(`configure ${service} <role> shared-secret [encrypted <encrypted> | <secret>]`, {
      help: `Sets the secret that the switch shares with a ${label} server.`,
      args: { role, secret: maybe(clearSecret), encrypted: maybe(encryptedSecret) },
      confidential: true,
      run: ({ config }, args) => config.put(authSecrets, { service, ...args }),
    }),
    command(`unconfigure ${service} <role> shared-secret`, {
      help: `Removes the secret that the switch shares with a ${label} server.`,
      args: { role },
      confidential: true,
      run({ config }, args) {
        if (authSecrets.find(config, { service, ...args })) config.remove(authSecrets, { service, ...args });
      },
    }),
  );
}

function buildServer(plan: Planning, from: AuthServer | undefined, to: AuthServer): void {
  const server = `configure ${to.service} ${to.role} server ${host.format(to.host)}`;
  plan.run(`${server} ${to.port ?? SERVICES[to.service].port} client-ip ${to.clientIp}`);
  if (to.timeout !== null) plan.run(`${server} timeout ${to.timeout}`);
  else if (from?.timeout) plan.run(`unconfigure ${to.service} ${to.role} timeout`);
}

function secretLine({ service, role, secret, encrypted }: RowOf<typeof authSecrets>): string {
  const value =
    encrypted === null ? clearSecret.format(secret ?? "") : `encrypted ${encryptedSecret.format(encrypted)}`;
  return `configure ${service} ${role} shared-secret ${value}`;
}

export const servers = group(
  ...SERVICE_IDS.flatMap((service) => [serverCommands(service), secretCommands(service)]),
  // The usual port is stored as none, so that stating it changes nothing.
  reaction(authServers, (tx, _before, after) => {
    if (after && after.port === SERVICES[after.service].port) tx.update(authServers, after, { port: null });
  }),
  // In a form, a secret given in one way replaces the one given in the other.
  adjustment(authSecrets, (tx, before, after) => {
    if (!before || !after || after.secret === null || after.encrypted === null) return;
    tx.update(authSecrets, after, before.secret === null ? { encrypted: null } : { secret: null });
  }),
  rule(
    authSecrets,
    ({ secret, encrypted }) =>
      (secret === null) === (encrypted === null) && "Give the shared secret once: either in clear or encrypted.",
    "secret",
  ),
  planner(authServers, {
    remove(plan, changes) {
      for (const { from, to } of changes) if (from && !to) plan.run(`unconfigure ${from.service} server ${from.role}`);
    },
    build(plan, changes) {
      for (const { from, to } of changes) if (to) buildServer(plan, from, to);
    },
  }),
  planner(authSecrets, {
    build(plan, changes) {
      for (const { from, to } of changes) {
        if (to) plan.run(secretLine(to));
        else if (from) plan.run(`unconfigure ${from.service} ${from.role} shared-secret`);
      }
    },
  }),
);
