import { Schema } from "@/lib/config/schema";
import { accessListsFeature } from "@/lib/features/access-lists";
import { accessProfilesFeature } from "@/lib/features/access-profiles";
import { accountsFeature } from "@/lib/features/accounts";
import { apsFeature } from "@/lib/features/aps";
import { armFeature } from "@/lib/features/arm";
import { arpFeature } from "@/lib/features/arp";
import { atmFeature } from "@/lib/features/atm";
import { authenticationFeature } from "@/lib/features/authentication";
import { bannerFeature } from "@/lib/features/banner";
import { bgpFeature } from "@/lib/features/bgp";
import { bootFeature } from "@/lib/features/boot";
import { clockFeature } from "@/lib/features/clock";
import { sntpFeature } from "@/lib/features/clock/sntp";
import { countersFeature } from "@/lib/features/counters";
import { diagnosticsFeature } from "@/lib/features/diagnostics";
import { dhcpFeature } from "@/lib/features/dhcp";
import { dosProtectionFeature } from "@/lib/features/dos-protection";
import { dnsFeature } from "@/lib/features/dns";
import { downloadsFeature } from "@/lib/features/downloads";
import { eapsFeature } from "@/lib/features/eaps";
import { esrpFeature } from "@/lib/features/esrp";
import { failoverFeature } from "@/lib/features/failover";
import { dvmrpFeature } from "@/lib/features/dvmrp";
import { fdbFeature } from "@/lib/features/fdb";
import { flowRedirectFeature } from "@/lib/features/flow-redirect";
import { flowStatsFeature } from "@/lib/features/flowstats";
import { icmpFeature } from "@/lib/features/icmp";
import { identityFeature } from "@/lib/features/identity";
import { idlePortsFeature } from "@/lib/features/idle-ports";
import { igmpFeature } from "@/lib/features/igmp";
import { ipFeature } from "@/lib/features/ip";
import { ipRoutesFeature } from "@/lib/features/ip-routes";
import { ipScreensFeature } from "@/lib/features/ip-screens";
import { ipxFeature } from "@/lib/features/ipx";
import { isisFeature } from "@/lib/features/isis";
import { keptFeature } from "@/lib/features/kept";
import { logFeature } from "@/lib/features/log";
import { macSecurityFeature } from "@/lib/features/mac-security";
import { licenseFeature } from "@/lib/features/license";
import { macVlansFeature } from "@/lib/features/mac-vlans";
import { managementFeature } from "@/lib/features/management";
import { mirroringFeature } from "@/lib/features/mirroring";
import { mplsFeature } from "@/lib/features/mpls";
import { mtuFeature } from "@/lib/features/mtu";
import { multilinkFeature } from "@/lib/features/multilink";
import { multinettingFeature } from "@/lib/features/multinetting";
import { natFeature } from "@/lib/features/nat";
import { netloginFeature } from "@/lib/features/netlogin";
import { ospfFeature } from "@/lib/features/ospf";
import { pimFeature } from "@/lib/features/pim";
import { portsFeature } from "@/lib/features/ports";
import { pppFeature } from "@/lib/features/ppp";
import { protocolsFeature } from "@/lib/features/protocols";
import { qosFeature } from "@/lib/features/qos";
import { reachabilityFeature } from "@/lib/features/reachability";
import { redundancyFeature } from "@/lib/features/redundancy";
import { ripFeature } from "@/lib/features/rip";
import { routeMapsFeature } from "@/lib/features/route-maps";
import { rmonFeature } from "@/lib/features/rmon";
import { screensFeature } from "@/lib/features/screens";
import { sharingFeature } from "@/lib/features/sharing";
import { slbFeature } from "@/lib/features/slb";
import { slotsFeature } from "@/lib/features/slots";
import { sonetVlansFeature } from "@/lib/features/sonet-vlans";
import { sshKeyFeature } from "@/lib/features/ssh-key";
import { snmpFeature } from "@/lib/features/snmp";
import { sonetFeature } from "@/lib/features/sonet";
import { systemFeature } from "@/lib/features/system";
import { stpFeature } from "@/lib/features/stp";
import { terminalFeature } from "@/lib/features/terminal";
import { udpRelayFeature } from "@/lib/features/udp-relay";
import { vlanAggregationFeature } from "@/lib/features/vlan-aggregation";
import { vlansFeature } from "@/lib/features/vlans";
import { wanFeature } from "@/lib/features/wan";
import { wanVlansFeature } from "@/lib/features/wan-vlans";
import { vrrpFeature } from "@/lib/features/vrrp";

/** Every feature, in the order that a configuration is built: each after those that it refers to. */
export const FEATURES = [
  licenseFeature,
  slotsFeature,
  identityFeature,
  systemFeature,
  accountsFeature,
  bannerFeature,
  terminalFeature,
  clockFeature,
  bootFeature,
  downloadsFeature,

  portsFeature,
  sonetFeature,
  multilinkFeature,
  wanFeature,
  pppFeature,
  apsFeature,
  protocolsFeature,
  vlansFeature,
  sonetVlansFeature,
  atmFeature,
  wanVlansFeature,
  mtuFeature,
  sharingFeature,
  mirroringFeature,
  redundancyFeature,
  macVlansFeature,
  idlePortsFeature,
  countersFeature,

  // Policies that the rest refer to
  accessProfilesFeature,
  routeMapsFeature,

  // Forwarding
  qosFeature,
  fdbFeature,
  macSecurityFeature,
  stpFeature,

  // Routing
  ipFeature,
  vlanAggregationFeature,
  ipRoutesFeature,
  arpFeature,
  icmpFeature,
  udpRelayFeature,
  multinettingFeature,
  ipScreensFeature,
  ripFeature,
  ospfFeature,
  isisFeature,
  bgpFeature,
  armFeature,
  mplsFeature,
  igmpFeature,
  dvmrpFeature,
  pimFeature,
  ipxFeature,

  // Redundancy
  eapsFeature,
  failoverFeature,
  esrpFeature,
  vrrpFeature,

  // Services
  natFeature,
  slbFeature,
  flowRedirectFeature,

  // Security
  accessListsFeature,
  dosProtectionFeature,
  authenticationFeature,
  dhcpFeature,
  netloginFeature,
  sshKeyFeature,

  // Management
  managementFeature,
  snmpFeature,
  dnsFeature,
  sntpFeature,

  // Monitoring
  logFeature,
  diagnosticsFeature,
  flowStatsFeature,
  rmonFeature,
  reachabilityFeature,

  screensFeature,
  keptFeature,
] as const;

export const schema = new Schema(FEATURES);
