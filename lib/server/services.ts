import type { Queries } from "@/lib/store/database";
import type { Authenticator } from "./auth/authenticator";
import type { Operators } from "./auth/operators";
import type { Commits } from "./commits";
import type { Fleet } from "./fleet";
import type { ReverseProxy } from "./http/proxy";
import type { Inventory } from "./inventory";
import type { Gate } from "./outbound/gate";
import type { Settings } from "./settings";
import type { Listeners } from "./listeners";
import type { Polling } from "./statistics/polling";
import type { LiveSwitches } from "./live";
import type { Vault } from "./vault";

/** What routes and sockets work with. */
export interface Services {
  readonly queries: Queries;
  readonly operators: Operators;
  readonly authenticator: Authenticator;
  readonly settings: Settings;
  readonly gate: Gate;
  readonly proxy: ReverseProxy;
  readonly fleet: Fleet;
  readonly commits: Commits;
  readonly inventory: Inventory;
  readonly listeners: Listeners;
  readonly polling: Polling;
  readonly live: LiveSwitches;
  readonly vault: Vault;
  /** True if only this machine can reach the server. */
  readonly onLoopback: boolean;
  /** Tells whoever runs the server. */
  report(message: string): void;
}
