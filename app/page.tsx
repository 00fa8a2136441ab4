export { FleetPage as default } from "@/components/fleet/FleetPage";
