export { SlbPage as default } from "@/components/slb/SlbPage";
