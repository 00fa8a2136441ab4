export { QosPage as default } from "@/components/qos/QosPage";
