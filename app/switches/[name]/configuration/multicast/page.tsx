export { MulticastPage as default } from "@/components/multicast/MulticastPage";
