export { VlanStatisticsPage as default } from "@/components/vlans/VlanStatisticsPage";
