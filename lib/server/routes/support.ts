import { supportBundle } from "@/lib/switch/support-bundle";
import { route, TextAnswer } from "../http/route";

export const supportRoutes = [
  route("GET /api/switches/{name}/support-bundle", {
    summary: "The show screens, the log and the configuration as one text, without secrets whoever asks",
    access: "user",
    handle({ fleet, params }) {
      const stored = fleet.get(params.name);
      const text = supportBundle(stored.state, { now: Date.now(), supply: fleet.supply(stored) });
      return new TextAnswer(text, "text/plain");
    },
  }),
] as const;
