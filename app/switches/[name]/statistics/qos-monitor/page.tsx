export { QosMonitorPage as default } from "@/components/qos/QosMonitorPage";
