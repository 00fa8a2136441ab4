export { MplsPage as default } from "@/components/mpls/MplsPage";
