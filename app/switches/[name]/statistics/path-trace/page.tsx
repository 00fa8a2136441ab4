export { TracePage as default } from "@/components/trace/TracePage";
