export { SnmpPage as default } from "@/components/snmp/SnmpPage";
