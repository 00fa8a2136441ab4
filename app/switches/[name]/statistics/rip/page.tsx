export { RipStatisticsPage as default } from "@/components/ip-statistics/RipStatisticsPage";
