import { describe, expect, it } from "vitest";
import { accounts } from "@/lib/features/accounts/config";
import { importFragment } from "./import";
import { supportBundle } from "./support-bundle";
import { BenchSwitch } from "./testing/bench-switch";

const bundleOf = (sw) => supportBundle(sw.state, { now: sw.now });
const headings = (text) => [...text.matchAll(/^>>> (.*)$/gm)].map(([, command]) => command);

const SECRETS = `create account admin hushname hushpassword
  configure snmp community readonly hushread
  configure snmp add community readwrite encrypted hushwrite
  configure snmp add trapreceiver 192.0.2.9 community hushread
  configure radius primary server 192.0.2.10 client-ip 10.0.1.1
  configure radius primary shared-secret hushradius
  configure tacacs primary shared-secret encrypted hushtacacs
  configure ospf add vlan staff area 0.0.0.0
  configure ospf vlan staff authentication md5 3 hushospf
  configure ssh2 key pregenerated
  hushhushhushhostkey
`;

const KEPT = `configure snmpv3 add user ops authentication md5 hushmd5 privacy hushprivacy
configure security-profile Guests wpa-psk passphrase hushwireless
create rf-profile attic mode A`;

describe("the support bundle", () => {
  it("holds the show screens, then the log and the configuration", () => {
    const text = bundleOf(new BenchSwitch("summit48si", "create vlan staff"));
    const commands = headings(text);
    expect(commands.slice(0, 2)).toEqual(["show version", "show switch"]);
    expect(commands.slice(-2)).toEqual(["show log", "show configuration"]);
    expect(commands).toEqual(
      expect.arrayContaining(["show vlan detail", "show ports rxerrors", "show fdb", "show management"]),
    );
    expect(text).toContain("USER: admin: create vlan staff");
    expect(text).toContain('\ncreate vlan "staff"\n');
    expect(text).toContain("# End of configuration file");
  });

  it("leaves out the screens that a model lacks", () => {
    expect(headings(bundleOf(new BenchSwitch("blackdiamond6808")))).toContain("show slot");
    expect(bundleOf(new BenchSwitch("summit48si"))).not.toMatch(/^(ERROR|Syntax error)/m);
  });

  it("leaks no hash, community, key or shared secret, from the configuration, the log or a kept line", () => {
    const sw = new BenchSwitch("summit48si", "create vlan staff\nconfigure vlan staff ipaddress 10.0.1.1/24");
    sw.run(SECRETS);
    sw.run("enable license fullL3 7654321");
    sw.state = { ...sw.state, config: importFragment(sw.config, KEPT).config };
    const { hash } = accounts.get(sw.config, "hushname");
    const planted = `${SECRETS}${KEPT}`.match(/hush\w+/g).filter((word) => word !== "hushpassword");
    for (const secret of [...planted, hash]) expect(sw.export()).toContain(secret);

    const text = bundleOf(sw);
    expect(text).not.toMatch(/hush|7654321|\bprivate\b/);
    expect(text).not.toContain(hash);
    expect(text).toContain('# configure ospf vlan "staff" authentication md5 3 <removed>');
    expect(text).toContain("# configure security-profile Guests wpa-psk <removed>");
    expect(text).toContain("\ncreate rf-profile attic mode A\n");
  });
});
