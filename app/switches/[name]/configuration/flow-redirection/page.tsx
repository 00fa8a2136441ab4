export { RedirectionPage as default } from "@/components/flow-redirect/RedirectionPage";
