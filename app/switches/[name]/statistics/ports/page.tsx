export { PortCountersPage as default } from "@/components/statistics/PortPages";
