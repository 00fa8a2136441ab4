export { RipPage as default } from "@/components/routing/RipPage";
