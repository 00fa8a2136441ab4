export { IpConfigurationPage as default } from "@/components/ip-statistics/IpConfigurationPage";
