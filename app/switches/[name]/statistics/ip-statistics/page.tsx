export { IpStatisticsPage as default } from "@/components/ip-statistics/IpStatisticsPage";
