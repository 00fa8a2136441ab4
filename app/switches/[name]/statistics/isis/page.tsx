export { IsisStatisticsPage as default } from "@/components/isis/IsisStatisticsPage";
