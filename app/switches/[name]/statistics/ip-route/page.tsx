export { RoutePage as default } from "@/components/ip-statistics/RoutePage";
