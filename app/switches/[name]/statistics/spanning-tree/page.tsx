export { TreeStatisticsPage as default } from "@/components/stp/TreeStatisticsPage";
