export { MultilinkPage as default } from "@/components/wan/MultilinkPage";
