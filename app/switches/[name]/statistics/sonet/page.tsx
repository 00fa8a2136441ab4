export { SonetStatisticsPage as default } from "@/components/sonet/SonetStatisticsPage";
