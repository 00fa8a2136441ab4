export { VrrpStatusPage as default } from "@/components/redundancy/VrrpStatusPage";
