export { ApsStatisticsPage as default } from "@/components/aps/ApsStatisticsPage";
