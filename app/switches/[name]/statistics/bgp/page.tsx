export { BgpStatisticsPage as default } from "@/components/bgp/BgpStatisticsPage";
