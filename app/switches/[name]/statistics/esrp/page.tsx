export { EsrpStatusPage as default } from "@/components/redundancy/EsrpStatusPage";
