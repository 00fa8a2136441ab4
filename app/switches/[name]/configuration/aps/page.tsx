export { ApsPage as default } from "@/components/aps/ApsPage";
