export { RedirectionStatisticsPage as default } from "@/components/flow-redirect/RedirectionStatisticsPage";
