export { MultilinkStatisticsPage as default } from "@/components/wan/MultilinkStatisticsPage";
