export { ManagementPage as default } from "@/components/management/ManagementPage";
