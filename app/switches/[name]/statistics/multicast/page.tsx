export { MulticastStatisticsPage as default } from "@/components/multicast/MulticastStatisticsPage";
