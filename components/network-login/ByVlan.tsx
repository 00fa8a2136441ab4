import { commonPorts, describePorts, formatPorts } from "@/lib/values/ports";
import { useTable } from "../draft/tables";
import { SettingFields } from "../forms/Settings";
import { Empty } from "../ui/Card";
import type { Column } from "../ui/DataTable";
import { FieldGrid } from "../ui/fields";
import { Notice } from "../ui/Notice";
import { TableCard } from "../ui/TableCard";
import { useUrlState } from "../ui/Tabs";
import { useServicePorts, VlanService, type Vlan } from "./VlanService";

function LoginPorts({ vlan }: { vlan: Vlan }) {
  const { enabled, webBased } = useTable("netlogin").get();
  const guarded = useServicePorts("netloginPorts")(vlan);
  const trunks = commonPorts(guarded, vlan.tagged);
  return (
    <VlanService table="netloginPorts" vlan={vlan} on="Login required" off="Open">
      {trunks.length > 0 && (
        <Notice kind="warning">
          {vlan.name} is tagged on {describePorts(trunks)}. Login on an uplink cuts off everything behind it.
        </Notice>
      )}
      {guarded.length > 0 && !enabled && (
        <Notice kind="warning">
          Network login is off for the switch, so these ports forward for anyone. Switch it on under Settings.
        </Notice>
      )}
      {guarded.length > 0 && webBased && vlan.address === null && (
        <Notice kind="warning">
          {vlan.name} has no IP address, so browsers cannot reach the login page. Give it one under Virtual LAN.
        </Notice>
      )}
    </VlanService>
  );
}

function DhcpServer({ vlan }: { vlan: Vlan }) {
  return (
    <VlanService table="dhcpPorts" vlan={vlan} on="DHCP on" off="DHCP off">
      <FieldGrid>
        <SettingFields table="dhcpServers" keys={[{ vlan: vlan.name }]} />
      </FieldGrid>
    </VlanService>
  );
}

/** The chosen VLAN's ports, over the list of VLANs. The choice holds for both tabs. */
export function ByVlan({ service }: { service: "login" | "dhcp" }) {
  const vlans = useTable("vlans").rows.filter(({ builtIn }) => builtIn === null || builtIn === "default");
  const servers = useTable("dhcpServers");
  const [loginPorts, dhcpPorts] = [useServicePorts("netloginPorts"), useServicePorts("dhcpPorts")];
  // What is running picks the first VLAN to show, so that an edit does not move the choice.
  const inUse = useTable(service === "login" ? "netloginPorts" : "dhcpPorts", "running").rows[0]?.vlan;
  const [wanted = inUse, setWanted] = useUrlState("vlan");
  const current =
    vlans.find(({ name }) => name.toLowerCase() === wanted?.toLowerCase()) ??
    vlans.find(({ builtIn }) => builtIn === "default");
  if (!current) return <Empty>Create a VLAN under Virtual LAN first.</Empty>;

  const columns: Column<Vlan>[] = [
    { header: "VLAN", value: (vlan) => vlan.name },
    { header: "Address", kind: "code", value: (vlan) => vlan.address },
    { header: "Login ports", kind: "code", value: (vlan) => formatPorts(loginPorts(vlan)) },
    { header: "DHCP ports", kind: "code", value: (vlan) => formatPorts(dhcpPorts(vlan)) },
    { header: "DHCP range", kind: "code", value: (vlan) => servers.get({ vlan: vlan.name }).range },
  ];
  return (
    <>
      {service === "login" ? <LoginPorts vlan={current} /> : <DhcpServer vlan={current} />}
      <TableCard
        title="VLANs"
        note="Choose one to see its ports."
        rows={vlans}
        columns={columns}
        rowKey={(vlan) => vlan.name}
        empty=""
        onOpen={(vlan) => setWanted(vlan.name)}
        isSelected={(vlan) => vlan === current}
      />
    </>
  );
}
