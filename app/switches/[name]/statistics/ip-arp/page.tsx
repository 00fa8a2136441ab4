export { ArpPage as default } from "@/components/ip-statistics/ArpPage";
