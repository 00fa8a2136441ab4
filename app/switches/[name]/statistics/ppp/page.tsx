export { PppStatisticsPage as default } from "@/components/ppp/PppStatisticsPage";
