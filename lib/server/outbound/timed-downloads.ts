import { quote } from "@/lib/cli/tokens";
import { AREAS } from "@/lib/config/view";
import { downloadServers, isDownloadDue, timedDownload } from "@/lib/features/downloads/config";
import { readingIfSound } from "@/lib/store/damage";
import { switchesThatRan } from "@/lib/store/revisions";
import type { StoredSwitch } from "@/lib/store/switches";
import { viewOf } from "@/lib/switch/state";
import { SCHEDULER } from "../commits";
import { toApiError } from "../errors";
import type { Services } from "../services";

/** Carries out `download configuration every`: daily, and after each reboot. */
export class TimedDownloads {
  private lastCheck = Date.now();
  /** The revision at which each switch is known to have no schedule, so that its configuration can stay on disk. */
  private unscheduled: Map<number, number> | undefined;

  constructor(private readonly services: Services) {}

  /** Makes the downloads that have fallen due since the last call. */
  async runDue(now: number): Promise<void> {
    const { fleet, gate } = this.services;
    const since = this.lastCheck;
    this.lastCheck = now;
    if (!gate.allowsAny("tftp")) return;
    const unscheduled = (this.unscheduled ??= this.neverScheduled());
    const due = fleet.emulated().filter((stored) => {
      if (unscheduled.get(stored.id) === stored.revision || !fleet.isPowered(stored)) return false;
      if (fleet.damageTo(stored.id)) return false;
      if (timedDownload.get(stored.state.config).time === null) unscheduled.set(stored.id, stored.revision);
      return isDownloadDue(viewOf(stored.state, { now }), since);
    });
    await Promise.all(due.map((stored) => this.download(stored)));
  }

  private neverScheduled(): Map<number, number> {
    const { fleet, queries } = this.services;
    const search = () => switchesThatRan(queries.sql, "download configuration every");
    // If some history is damaged, every switch is asked instead. The one that it belongs to reports it.
    const candidates = readingIfSound("History", () => undefined, search);
    if (!candidates) return new Map();
    return new Map(fleet.all().flatMap(({ id, revision }) => (candidates.has(id) ? [] : [[id, revision]])));
  }

  /** The secondary server is tried if the primary fails. Nobody is watching, so a failure goes to the switch's log. */
  private async download({ id, state }: StoredSwitch): Promise<void> {
    const { commits, report } = this.services;
    for (const role of AREAS) {
      const server = downloadServers.find(state.config, { role });
      if (!server) continue;
      const commands = [`download configuration ${server.host} ${quote(server.file)} incremental`];
      const failure = await commits.run(id, { commands, user: SCHEDULER, origin: "schedule" }).then(
        ({ results }) => results[0]?.message,
        (error: unknown) => toApiError(error, report).message,
      );
      if (failure === undefined) return;
      // The lines after the first quote the file, which a user-level operator must not see.
      const message = `Timed download from the ${role} server failed: ${failure.split("\n")[0]}`;
      await commits.note(id, (context) => context.writeLog({ severity: "warning", subsystem: "SYST", message }));
    }
  }
}
