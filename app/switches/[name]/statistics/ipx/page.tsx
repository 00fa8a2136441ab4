export { IpxStatisticsPage as default } from "@/components/ipx/IpxStatisticsPage";
