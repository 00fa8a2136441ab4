export { IsisPage as default } from "@/components/isis/IsisPage";
