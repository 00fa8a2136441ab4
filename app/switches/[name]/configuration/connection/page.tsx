export { ConnectionPage as default } from "@/components/live/ConnectionPage";
