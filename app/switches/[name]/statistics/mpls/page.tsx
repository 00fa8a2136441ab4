export { MplsStatisticsPage as default } from "@/components/mpls/MplsStatisticsPage";
