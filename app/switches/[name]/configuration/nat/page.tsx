export { NatPage as default } from "@/components/nat/NatPage";
