import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { join } from "node:path";
import { openDatabase, type Database } from "@/lib/store/database";
import { Refusal } from "@/lib/values/problem";
import { ApiError, toApiError } from "./errors";
import { readCertificate, type CertificateFiles } from "./http/certificate";
import { dispatch, send } from "./http/dispatch";
import { listen } from "./http/listen";
import { servePage, type Pages } from "./http/pages";
import type { Services } from "./services";
import { Sockets } from "./sockets";
import { loadServices, runServices, type ServiceOptions } from "./wiring";

export interface ServerOptions extends ServiceOptions {
  readonly port: number;
  /** Serves HTTPS instead of HTTP. */
  readonly tls?: CertificateFiles;
  /** Without it, only the API is served. */
  pages?(port: number): Promise<Pages>;
}

export interface RunningServer {
  readonly url: string;
  /** Present until the first password is set. */
  readonly setupToken?: string;
  close(): Promise<void>;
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
    const stopServices = await runServices(services);
    const sockets = new Sockets(services);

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
        sockets.close();
        server.close();
        await stopServices();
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
