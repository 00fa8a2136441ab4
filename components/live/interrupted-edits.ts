/** For each draft, the edits of its last interrupted submit. They leave the draft if that change is finished. */
export const interruptedEdits = new Map<string, readonly string[]>();
