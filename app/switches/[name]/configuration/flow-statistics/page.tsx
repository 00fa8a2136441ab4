export { FlowStatisticsPage as default } from "@/components/flowstats/FlowStatisticsPage";
