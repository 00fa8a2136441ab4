export { EventLogPage as default } from "@/components/log/EventLogPage";
