import { create } from "zustand";
import type { NoticeKind } from "../ui/Notice";

export const SUBMITTED = "Request was submitted successfully.";

/** The message at the top of the content frame. */
export const useStatus = create<{ message?: { kind: NoticeKind; text: string } }>(() => ({}));

export function showStatus(kind: NoticeKind, text: string): void {
  useStatus.setState({ message: { kind, text } });
}

export function clearStatus(): void {
  useStatus.setState({ message: undefined });
}
