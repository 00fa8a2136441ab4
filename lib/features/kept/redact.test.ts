import { describe, expect, it } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { redactUnknown } from "./redact";

describe("redacting a line of unknown syntax", () => {
  it.each([
    'config snmpv3 add community encrypted "S3CRET" name encrypted "S3CRET" user "ro"',
    "config snmpv3 add community S3CRET name S3CRET user ro",
    "config snmpv3 add user ops authentication md5 S3CRET privacy S3CRET",
    "config snmpv3 add user ops auth sha hex S3CRET",
    "config snmpv3 add user ops priv S3CRET",
    "conf snmp add trapreceiver 10.0.0.1 comm S3CRET",
    "configure snmp community read-only S3CRET",
    "configure snmp add community readwrite S3CRET",
    "conf radius pri shared S3CRET",
    'configure tacacs-accounting secondary shared-secret encrypted "S3CRET"',
    "configure security-profile Guests wep key add 0 plaintext S3CRET",
    "configure security-profile Guests wpa-psk passphrase “two S3CRET words”",
    "configure security-profile Guests wpa-psk hex S3CRET",
    "configure ospf vlan staff authentication simple-password S3CRET",
    "configure ospf vlan staff authentication encrypted md5 1 S3CRET",
    "configure isis level 1 authentication hmac-md5 S3CRET",
    "configure bgp neighbor 10.0.0.1 password S3CRET",
    "configure aps 1 authenticate on S3CRET",
    "configure ppp user pat S3CRET ports 1:1",
    "configure slb global ftp user pat S3CRET",
    "create netlogin local-user pat S3CRET",
    "configure netlogin add mac-address 00:04:96:00:00:01 S3CRET",
    "enable license fullL3 S3CRET",
    "CREATE ACCOUNT ADMIN PAT S3CRET AND MORE",
    'configure netlogin redirect-page "https://pat:S3CRET@portal.example"',
    "enable teleporter # password: S3CRET",
    "configure teleporter key pregenerated\nS3CRET\n",
  ])("hides the secret in %j", (line) => {
    const redacted = redactUnknown(line);
    expect(redacted).toMatch(/<removed>$/);
    expect(redacted).not.toContain("S3CRET");
  });

  it.each([
    "configure ospf vlan staff authentication none",
    "configure ppp authentication chap ports 1:1",
    "configure security-profile Guests dot11-auth open network-auth none encryption none",
    "configure security-profile Guests wep default-key-index 0",
    "configure security-profile Guests dot1x-wpa-timers group-update-timer 10",
    "configure account all password-policy min-length 8",
    "configure route-map out 10 add set community 65000:1",
    "enable iproute sharing maximum 4",
    "configure ports 1 traffic-shaping on",
    "configure vlan secret teleport on",
    'configure wireless ports 1 location "key room 4"',
    "configure netlogin add mac-address default ports 1-4",
    "configure radius-accounting primary server 10.0.0.1",
  ])("leaves %j alone", (line) => expect(redactUnknown(line)).toBeUndefined());
});

it("keeps a password out of a syntax error at the prompt", () => {
  const output = new BenchSwitch().refusal("create account admin pat two S3CRET");
  expect(output).toContain("Syntax error at token <removed>");
  expect(output).not.toContain("S3CRET");
});
