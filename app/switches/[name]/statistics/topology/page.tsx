export { TopologyPage as default } from "@/components/topology/TopologyPage";
