export { VlansPage as default } from "@/components/vlans/VlansPage";
