export { AtmPage as default } from "@/components/atm/AtmPage";
