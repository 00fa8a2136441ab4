export { SonetPage as default } from "@/components/sonet/SonetPage";
