export { LicensePage as default } from "@/components/license/LicensePage";
