export { SlbStatisticsPage as default } from "@/components/slb/SlbStatisticsPage";
