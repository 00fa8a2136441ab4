export { DosProtectionPage as default } from "@/components/dos-protection/DosProtectionPage";
