export { BgpPage as default } from "@/components/bgp/BgpPage";
