export { AccountsPage as default } from "@/components/accounts/AccountsPage";
