export { SwitchStatusPage as default } from "@/components/system/SwitchStatusPage";
