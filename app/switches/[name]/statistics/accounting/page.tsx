export { AccountingPage as default } from "@/components/arm/AccountingPage";
