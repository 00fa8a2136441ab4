export { EapsStatusPage as default } from "@/components/redundancy/EapsStatusPage";
