export { EapsPage as default } from "@/components/redundancy/EapsPage";
