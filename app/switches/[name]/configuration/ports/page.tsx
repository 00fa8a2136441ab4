export { PortsPage as default } from "@/components/ports/PortsPage";
