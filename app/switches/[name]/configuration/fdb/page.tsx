export { FdbPage as default } from "@/components/fdb/FdbPage";
