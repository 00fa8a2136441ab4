export { ImagesPage as default } from "@/components/support/ImagesPage";
