export { AccessListsPage as default } from "@/components/access-lists/AccessListsPage";
