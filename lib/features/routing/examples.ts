/** The start of a routing protocol's example: a VLAN to run on, and policies to apply. */
export const ROUTER_WITH_POLICIES = `create vlan red
  configure red ipaddress 10.0.1.1/24
  create access-profile green type ipaddress
  create route-map blue`;
