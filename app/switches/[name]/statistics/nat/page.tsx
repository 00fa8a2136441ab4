export { NatStatisticsPage as default } from "@/components/nat/NatStatisticsPage";
