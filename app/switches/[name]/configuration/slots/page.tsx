export { SlotsPage as default } from "@/components/slots/SlotsPage";
