export { TimePage as default } from "@/components/time/TimePage";
