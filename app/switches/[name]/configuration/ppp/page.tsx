export { PppPage as default } from "@/components/ppp/PppPage";
