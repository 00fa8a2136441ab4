import { create } from "zustand";
import { createJSONStorage, persist, type StateStorage } from "zustand/middleware";
import type { Edit } from "@/lib/switch/draft/edits";
import { showStatus } from "../frames/status";

export interface StoredDraft {
  readonly edits: readonly Edit[];
  /** The revision that was running when the first edit was made. */
  readonly begunAt: number;
  readonly unanswered?: Unanswered;
}

/** A submit that may or may not have reached the switch. */
export interface Unanswered {
  readonly baseRevision: number;
  readonly commands: readonly string[];
  readonly edits: readonly Edit[];
}

interface Drafts {
  /** By operator and switch. */
  readonly drafts: Readonly<Partial<Record<string, StoredDraft>>>;
  /** For each draft, the last revert whose edits it has been given back. */
  readonly returned: Readonly<Partial<Record<string, number>>>;
}

const STORAGE_KEY = "belvedere-drafts";

const storage: StateStorage = {
  getItem: (name) => (typeof window === "undefined" ? null : localStorage.getItem(name)),
  removeItem: (name) => localStorage.removeItem(name),
  setItem(name, value) {
    try {
      localStorage.setItem(name, value);
    } catch {
      showStatus(
        "warning",
        "This draft is too large for the browser to store. Submit it before you reload or close the page.",
      );
    }
  },
};

export const useDraftStore = create<Drafts>()(
  persist(() => ({ drafts: {}, returned: {} }), {
    name: STORAGE_KEY,
    version: 1,
    storage: createJSONStorage(() => storage),
  }),
);

if (typeof window !== "undefined") {
  // Tabs share their drafts.
  window.addEventListener("storage", ({ key }) => key === STORAGE_KEY && void useDraftStore.persist.rehydrate());
}

export function changeEdits(
  draftKey: string,
  revision: number,
  change: (edits: readonly Edit[]) => readonly Edit[],
): void {
  useDraftStore.setState(({ drafts: { [draftKey]: old, ...others } }) => {
    const edits = change(old?.edits ?? []);
    return {
      drafts: edits.length === 0 ? others : { ...others, [draftKey]: { begunAt: revision, ...old, edits } },
    };
  });
}

export function setUnanswered(draftKey: string, unanswered: Unanswered | undefined): void {
  useDraftStore.setState(({ drafts }) => {
    const draft = drafts[draftKey];
    return { drafts: draft ? { ...drafts, [draftKey]: { ...draft, unanswered } } : drafts };
  });
}

/**
 * An edit replaces the one with its id. It goes to the end, so that it wins over whatever came between; one that creates
 * or renames something keeps its place, because later edits may depend on it.
 */
export function withEdit(edits: readonly Edit[], edit: Edit): readonly Edit[] {
  const keepsPlace =
    edit.operations.some(({ op }) => op === "create" || op === "rename") && edits.some(({ id }) => id === edit.id);
  return keepsPlace
    ? edits.map((each) => (each.id === edit.id ? edit : each))
    : [...edits.filter(({ id }) => id !== edit.id), edit];
}

export function newEditId(): string {
  return `${Date.now().toString(36)}-${Math.random().toString(36).slice(2)}`;
}
