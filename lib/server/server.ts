import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { createServer as createSecureServer } from "node:https";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { demoLab } from "@/lib/network/demo";
import type { Patience } from "@/lib/remote/device/line";
import { openDatabase, type Database } from "@/lib/store/database";
import { Refusal, refuse } from "@/lib/values/problem";
import { Authenticator } from "./auth/authenticator";
import { Operators } from "./auth/operators";
import { RadiusSignIn } from "./auth/radius";
import { Commits } from "./commits";
import { ApiError, toApiError } from "./errors";
import { Fleet } from "./fleet";
import { readCertificate, type CertificateFiles } from "./http/certificate";
import { dispatch, send } from "./http/dispatch";
import { isLoopback } from "./http/guard";
import { servePage, type Pages } from "./http/pages";
import { ReverseProxy } from "./http/proxy";
import { Inventory } from "./inventory";
import { withPrefix } from "./lab/file";
import { Listeners, type ListenerOptions } from "./listeners";
import { LiveSwitches } from "./live";
import { Gate } from "./outbound/gate";
import { forwardLogs } from "./outbound/notifications";
import type { Services } from "./services";
import { Settings } from "./settings";
import { Sockets } from "./sockets";
import type { PollingOptions } from "./statistics/poller";
import { Polling } from "./statistics/polling";
import { startTimers } from "./timers";
import { Vault } from "./vault";
import { Workers } from "./work/workers";
import { Writer } from "./writer";

export interface ServerOptions {
  readonly port: number;
  readonly host: string;
  /** The data folder. */
  readonly data: string;
  /** Where the key for stored credentials is kept: `secret.key` in the data folder, unless given. */
  readonly keyFile?: string;
  /** Serves HTTPS instead of HTTP. */
  readonly tls?: CertificateFiles;
  /** The addresses that a reverse proxy connects from. */
  readonly proxies?: readonly string[];
  /** Asks no RADIUS server: the way back in when one refuses everybody. */
  readonly localSignIn?: boolean;
  /** The package's root. */
  readonly root: string;
  /** Creates `admin` if there is no operator yet. */
  readonly adminPassword?: string;
  readonly listeners?: ListenerOptions;
  readonly polling?: Partial<PollingOptions>;
  /** How long to wait for a live switch. */
  readonly patience?: Patience;
  /** Without it, only the API is served. */
  pages?(port: number): Promise<Pages>;
  /** Gives the bundle that worker threads run, if it is not the built one. */
  readonly workerFile?: () => string;
  report(message: string): void;
}

export interface RunningServer {
  readonly url: string;
  /** Present until the first password is set. */
  readonly setupToken?: string;
  close(): Promise<void>;
}

const LISTEN_FAULTS: Partial<Record<string, string>> = {
  EADDRINUSE: "something else is using that port. Pass another with --port",
  EACCES: "that port needs more privileges. Pass one above 1023 with --port",
  EADDRNOTAVAIL: "this machine has no such address. Check --host",
};

async function listen(server: Server, { host, port }: ServerOptions): Promise<number> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    refuse(`Cannot listen on ${host}:${port}: ${LISTEN_FAULTS[code] ?? message}.`);
  }
  return (server.address() as AddressInfo).port;
}

async function loadServices(database: Database, options: ServerOptions): Promise<Services> {
  const { host, data, keyFile = join(data, "secret.key"), adminPassword, report } = options;
  const { queries } = database;
  const writer = new Writer(database, report);
  const workers = new Workers(options.workerFile ?? (() => join(options.root, "dist/worker.mjs")));
  const [operators, fleet] = [new Operators(writer), new Fleet(writer, workers)];
  const [vault, settings] = [new Vault(keyFile), new Settings(writer)];
  const gate = new Gate(settings, report);
  forwardLogs(fleet, gate, report);
  const [commits, inventory] = [new Commits(fleet, queries, gate), new Inventory(fleet)];
  const radius = new RadiusSignIn({ writer, vault, isBypassed: options.localSignIn ?? false, report });
  for (const part of [operators, settings, radius]) await part.load(queries);
  // The prefix leaves names such as "core" free for the operator's own switches.
  if (!fleet.load(queries, report)) await inventory.addLab(withPrefix(demoLab(), "demo-"), "demo");
  if (adminPassword && operators.needsSetup) await operators.create("admin", adminPassword, "admin");
  // A deadline may have passed while the server was down.
  await commits.runDue(Date.now(), report);
  const services: Services = {
    queries,
    operators,
    fleet,
    commits,
    inventory,
    vault,
    authenticator: new Authenticator(operators, radius),
    settings,
    gate,
    proxy: new ReverseProxy(options.proxies),
    listeners: new Listeners(fleet, () => services, host, options.listeners),
    polling: new Polling(fleet, vault, options.polling),
    live: new LiveSwitches({ fleet, commits, inventory, vault, report }, options.patience),
    onLoopback: isLoopback(host),
    report,
  };
  return services;
}

const urlOf = ({ url = "/" }: IncomingMessage) =>
  new URL(URL.canParse(`http://console${url}`) ? `http://console${url}` : "http://console/");

function notYet(_request: IncomingMessage, response: ServerResponse): void {
  send(response, 503, { error: new ApiError("starting", "The console is starting.").body });
}

function answerWith(services: Services, pages: Pages | undefined) {
  return (request: IncomingMessage, response: ServerResponse) => {
    response.setHeader("x-content-type-options", "nosniff").setHeader("referrer-policy", "same-origin");
    const url = urlOf(request);
    const isPage = pages && !url.pathname.startsWith("/api/");
    const answered = isPage
      ? servePage(pages, services.operators, request, response, url)
      : dispatch(services, request, response, url);
    answered.catch((error: unknown) => response.destroy(toApiError(error, services.report)));
  };
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { tls } = options;
  const server = tls ? createSecureServer(readCertificate(tls, options.report), notYet) : createServer(notYet);
  const port = await listen(server, options);
  let database: Database | undefined;
  try {
    const opened = (database = await openDatabase(
      options.data,
      join(options.root, "prisma/migrations"),
      options.report,
    ));
    const [services, pages] = await Promise.all([loadServices(opened, options), options.pages?.(port)]);
    await services.listeners.start();
    services.polling.start();
    await services.live.start(services.queries);
    const sockets = new Sockets(services);
    const stopTimers = startTimers(services);

    server.off("request", notYet).on("request", answerWith(services, pages));
    server.on("upgrade", (request, socket, head) => {
      socket.on("error", () => socket.destroy());
      const { pathname } = urlOf(request);
      if (pages && !pathname.startsWith("/api/")) pages.upgrade(request, socket, head);
      else sockets.upgrade(request, socket, head, pathname);
    });

    const { fleet, operators } = services;
    return {
      url: `${tls ? "https" : "http"}://${options.host.includes(":") ? `[${options.host}]` : options.host}:${port}`,
      setupToken: operators.needsSetup ? operators.setupToken : undefined,
      async close() {
        stopTimers();
        services.polling.close();
        sockets.close();
        server.close();
        await services.live.stop();
        await services.gate.close();
        await services.listeners.close();
        await fleet.writer.turn(() => fleet.storeTraffic()).catch(() => undefined);
        server.closeAllConnections();
        await Promise.all([opened.close(), pages?.close(), fleet.workers.close()]);
      },
    };
  } catch (error) {
    server.close();
    await database?.close();
    throw error instanceof ApiError ? new Refusal(error.message) : error;
  }
}
