export { NetworkLoginPage as default } from "@/components/network-login/NetworkLoginPage";
