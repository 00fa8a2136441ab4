export { BundlePage as default } from "@/components/support/BundlePage";
