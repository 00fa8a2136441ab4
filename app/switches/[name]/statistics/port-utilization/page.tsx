export { PortUtilizationPage as default } from "@/components/statistics/PortPages";
