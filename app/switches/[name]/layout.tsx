export { SwitchFrame as default } from "@/components/frames/SwitchFrame";
