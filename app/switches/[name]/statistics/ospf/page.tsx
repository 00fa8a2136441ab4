export { OspfStatisticsPage as default } from "@/components/ip-statistics/OspfStatisticsPage";
