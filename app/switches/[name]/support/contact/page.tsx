export { ContactPage as default } from "@/components/support/ContactPage";
