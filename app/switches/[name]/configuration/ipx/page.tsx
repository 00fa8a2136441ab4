export { IpxPage as default } from "@/components/ipx/IpxPage";
