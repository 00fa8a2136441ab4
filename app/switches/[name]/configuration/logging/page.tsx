export { LoggingPage as default } from "@/components/log/LoggingPage";
