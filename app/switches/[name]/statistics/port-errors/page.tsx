export { PortErrorsPage as default } from "@/components/statistics/PortPages";
