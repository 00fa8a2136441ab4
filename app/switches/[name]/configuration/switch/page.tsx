export { SwitchPage as default } from "@/components/system/SwitchPage";
