export { FdbStatisticsPage as default } from "@/components/fdb/FdbStatisticsPage";
