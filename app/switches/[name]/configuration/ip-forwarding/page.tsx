export { IpForwardingPage as default } from "@/components/ip/IpForwardingPage";
