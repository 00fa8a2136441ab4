export { AtmStatisticsPage as default } from "@/components/atm/AtmStatisticsPage";
