export { RoutingModulePage as default } from "@/components/arm/RoutingModulePage";
