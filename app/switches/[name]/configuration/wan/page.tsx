export { WanPage as default } from "@/components/wan/WanPage";
