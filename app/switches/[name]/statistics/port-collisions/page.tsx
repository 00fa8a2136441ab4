export { PortCollisionsPage as default } from "@/components/statistics/PortPages";
