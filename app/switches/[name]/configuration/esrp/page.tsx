export { EsrpPage as default } from "@/components/redundancy/EsrpPage";
