export { OspfPage as default } from "@/components/routing/OspfPage";
