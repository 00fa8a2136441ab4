import { supportBundle } from "@/lib/switch/support-bundle";
import { route, TextAnswer } from "../http/route";
import { liveBundle } from "../live/bundle";

export const supportRoutes = [
  route("GET /api/switches/{name}/support-bundle", {
    summary: "The show screens, the log and the configuration as one text, without secrets whoever asks",
    access: "user",
    async handle({ fleet, live, params }) {
      const stored = fleet.get(params.name);
      if (fleet.live.has(stored.id))
        return new TextAnswer(liveBundle(stored.state, live.describe(stored.id, "user")), "text/plain");
      const alone = fleet.alone(stored);
      const text = alone
        ? await fleet.workers.run("bundleAlone", stored.state, alone)
        : supportBundle(stored.state, { now: Date.now(), supply: fleet.supply(stored) });
      return new TextAnswer(text, "text/plain");
    },
  }),
] as const;
