/** The part of a switch's frame that scrolls. */
export const CONTENT_ID = "content";

export function scrollContentToTop(): void {
  document.getElementById(CONTENT_ID)?.scrollTo({ top: 0, behavior: "smooth" });
}
