import { join } from "node:path";
import { demoLab } from "@/lib/network/demo";
import { isLoopback } from "@/lib/remote/addresses";
import type { Patience } from "@/lib/remote/device/line";
import type { Database } from "@/lib/store/database";
import { Authenticator } from "./auth/authenticator";
import { Operators } from "./auth/operators";
import { RadiusSignIn } from "./auth/radius";
import { Commits } from "./commits";
import { Fleet } from "./fleet";
import { ReverseProxy } from "./http/proxy";
import { Inventory } from "./inventory";
import { withPrefix } from "./lab/file";
import { Listeners, type ListenerOptions } from "./listeners";
import { LiveSwitches } from "./live";
import { Gate } from "./outbound/gate";
import { forwardLogs } from "./outbound/notifications";
import type { Services } from "./services";
import { Settings } from "./settings";
import type { PollingOptions } from "./statistics/poller";
import { Polling } from "./statistics/polling";
import { startTimers } from "./timers";
import { Vault } from "./vault";
import { Workers } from "./work/workers";
import { Writer } from "./writer";

export interface ServiceOptions {
  readonly host: string;
  /** The data folder. */
  readonly data: string;
  /** Where the key for stored credentials is kept: `secret.key` in the data folder, unless given. */
  readonly keyFile?: string;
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
  /** Gives the bundle that worker threads run, if it is not the built one. */
  readonly workerFile?: () => string;
  report(message: string): void;
}

export async function loadServices(database: Database, options: ServiceOptions): Promise<Services> {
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

/** Starts what runs by itself, and returns the way to stop it. */
export async function runServices(services: Services): Promise<() => Promise<void>> {
  const { queries, fleet, gate, listeners, polling, live } = services;
  await listeners.start();
  polling.start();
  await live.start(queries);
  const stopTimers = startTimers(services);
  return async () => {
    stopTimers();
    polling.close();
    await live.stop();
    await gate.close();
    await listeners.close();
    await fleet.writer.turn(() => fleet.storeTraffic()).catch(() => undefined);
  };
}
