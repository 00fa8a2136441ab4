export { IpServicesPage as default } from "@/components/ip/IpServicesPage";
