export { AuthenticationPage as default } from "@/components/authentication/AuthenticationPage";
