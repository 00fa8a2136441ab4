export { RouteMapsPage as default } from "@/components/policies/RouteMapsPage";
