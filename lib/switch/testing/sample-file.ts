/** A small configuration in the shape that a switch writes, with a hash, a banner, a key and unmodelled lines. */
export const SAMPLE_FILE = `#
# Summit48si Configuration generated Tue Jan 15 12:00:00 2030
# Software Version 7.0.0 (Build 61) by Release_Master on 12/02/04 14:27:36

configure vlan default delete ports 1-8
create vlan "staff"
configure vlan "staff" tag 10     # VLAN-ID=0xa
configure vlan "staff" ipaddress 10.0.1.1 255.255.255.0
configure vlan "staff" add port 1-8 untagged
configure vlan "staff" add port 49 tagged
configure account admin encrypted
abcdef$0123456789abcdefghijkl
abcdef$0123456789abcdefghijkl
create account user "noc" encrypted "ghijkl$0123456789abcdefghijkl"
configure banner
Authorised use only
Ask the help desk first

# Identity
configure snmp sysName "edge-1"
configure snmp sysLocation "Rack 4"
configure teleporter ports 1-4 label "Bay two"
configure teleporter key pregenerated
QUJDREVGR0hJSktMTU5PUFFSU1RVVldYWVowMTIzNDU2Nzg5
YWJjZGVmZ2hpamtsbW5vcHFyc3R1dnd4eXo=

disable ports 20

#
# End of configuration file for "edge-1".
#
`;
