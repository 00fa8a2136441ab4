import { secret, shaped } from "@/lib/cli/basic-types";
import { command } from "@/lib/config/command";
import { feature } from "@/lib/config/feature";
import { Problem } from "@/lib/values/problem";

const licenseKey = shaped(
  "license key",
  (text) => (/^\d{1,20}$/.test(text) ? text : new Problem("A licence key is a whole number of up to 20 digits.")),
  ["1234567"],
);

export const licenseFeature = feature({
  id: "license",
  title: "Licence",
  tables: [],
  parts: [
    command("enable license fullL3 <key>", {
      help: "Unlocks OSPF and the other Full L3 features, for good. The emulator takes any key, and does not store it.",
      args: { key: secret(licenseKey) },
      run({ config }) {
        config.license = "fullL3";
      },
    }),
  ],
});
