import { orEmpty } from "@/lib/cli/address-types";
import { labelled } from "@/lib/cli/screen";
import { command, show } from "@/lib/config/command";
import { feature } from "@/lib/config/feature";
import { members } from "@/lib/config/members";
import { setting } from "@/lib/config/setting";
import { dnsClient, domain } from "./config";

export const dnsFeature = feature({
  id: "dns",
  title: "DNS client",
  tables: [dnsClient],
  parts: [
    members(dnsClient, "nameServers", {
      add: "configure dns-client add {name-server} <nameServers>",
      remove: "configure dns-client delete {name-server} <nameServers>",
      help: "Adds a name server, so that commands can take host names.",
      max: 8,
    }),
    setting(dnsClient, "configure dns-client default-domain <defaultDomain>", {
      help: 'Sets the domain of host names that are given without one. "" removes it.',
      types: { defaultDomain: orEmpty(domain) },
    }),
    command("unconfigure dns-client default-domain", {
      help: "Removes the default domain.",
      run: ({ config }) => config.update(dnsClient, {}, { defaultDomain: null }),
    }),
    members(dnsClient, "suffixes", {
      add: "configure dns-client add domain-suffix <suffixes>",
      remove: "configure dns-client delete domain-suffix <suffixes>",
      help: "Adds a domain to try for host names that are given without one.",
      max: 6,
    }),
    show("show dns-client", {
      help: "Shows the name servers and domains.",
      run({ config }) {
        const { nameServers, defaultDomain, suffixes } = dnsClient.get(config);
        return labelled([
          ["Default domain", defaultDomain ?? "None"],
          ...suffixes.map((suffix, index) => [`Domain suffix ${index + 1}`, suffix] as const),
          ["Number of name servers", nameServers.length],
          ...nameServers.map((server, index) => [`Name server ${index + 1}`, server] as const),
        ]);
      },
    }),
  ],
});
