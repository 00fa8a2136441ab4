import { Missing } from "@/components/frames/Missing";

export default function NotFound() {
  return <Missing title="There is no such page" />;
}
