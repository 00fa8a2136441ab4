import { action } from "@/lib/config/command";
import { feature } from "@/lib/config/feature";
import { clock, date, realTime, timeOfDay } from "./config";
import { timeZone } from "./zone";
import { zoneCommands } from "./zone-commands";

export const clockFeature = feature({
  id: "clock",
  title: "Time",
  tables: [timeZone],
  state: [clock],
  parts: [
    zoneCommands,
    action("configure time <date> <time>", {
      help: "Sets the switch's clock, as mm/dd/yyyy hh:mm:ss.",
      args: { date, time: timeOfDay },
      run(context, args) {
        const ahead = realTime(context, args.date + args.time) - context.now;
        context.device.update(clock, {}, { offset: clock.get(context.device).offset + ahead });
      },
    }),
  ],
});
