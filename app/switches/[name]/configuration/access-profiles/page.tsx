export { AccessProfilesPage as default } from "@/components/policies/AccessProfilesPage";
