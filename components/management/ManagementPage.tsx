"use client";

import { useTable } from "../draft/tables";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { SettingsCard } from "../forms/Settings";
import { Page } from "../frames/Page";
import { Notice } from "../ui/Notice";
import { Tabs } from "../ui/Tabs";
import { ListenersCard } from "./ListenersCard";
import { Sessions } from "./Sessions";
import { SshCard } from "./SshCard";

function LockOutWarning() {
  const servers = [useTable("telnetServer"), useTable("sshServer"), useTable("httpServer"), useTable("httpsServer")];
  if (servers.some((server) => server.get().enabled)) return null;
  return (
    <Notice kind="warning" title="Telnet, SSH2 and web access are all off">
      On a real switch, logging in then needs a cable to the console port.
    </Notice>
  );
}

function Bootp() {
  const vlans = useTable("vlans");
  return (
    <OwnerSettingsCard
      table="bootpClients"
      title="BOOTP"
      note="An address from BOOTP is lost at a reboot. The emulator asks no server."
      owners={vlans.rows.map(({ name }) => ({ vlan: name }))}
      columns={[
        "vlan",
        "enabled",
        { header: "Configured address", kind: "code", value: ({ vlan }) => vlans.get({ name: vlan }).address },
      ]}
      empty="Create a VLAN first."
    />
  );
}

export function ManagementPage() {
  return (
    <Page>
      <LockOutWarning />
      <Tabs
        tabs={{
          "Telnet and SSH2": (
            <>
              <ListenersCard />
              <SshCard />
              <SettingsCard table="telnetServer" title="Telnet" note="Passwords cross the network in clear." />
              <SettingsCard
                table="terminal"
                title="Idle timeout"
                note="It also applies to this console's terminal."
                fields={["idleTimeouts", "idleMinutes"]}
              />
            </>
          ),
          Web: (
            <>
              <Notice kind="information">
                These settings are for the switch&apos;s own web pages. This console does not depend on them.
              </Notice>
              <SettingsCard table="httpsServer" title="HTTPS" />
              <SettingsCard table="httpServer" title="HTTP" note="Passwords cross the network in clear." />
              <SettingsCard table="webLogin" title="Login" />
            </>
          ),
          Sessions: <Sessions />,
          BOOTP: <Bootp />,
        }}
      />
    </Page>
  );
}
