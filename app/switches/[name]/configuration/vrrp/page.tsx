export { VrrpPage as default } from "@/components/redundancy/VrrpPage";
