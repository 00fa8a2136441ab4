export { SpanningTreePage as default } from "@/components/stp/SpanningTreePage";
