export { WanStatisticsPage as default } from "@/components/wan/WanStatisticsPage";
