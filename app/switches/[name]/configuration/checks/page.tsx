export { ChecksPage as default } from "@/components/checks/ChecksPage";
