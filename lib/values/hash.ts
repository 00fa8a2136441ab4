/** FNV-1a. Gives emulated things a stable identity or phase; not for secrets. */
export function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash >>> 0;
}

/** A hash for choosing among a few. The low bits of FNV follow the text too closely to spread well. */
export function spreadOf(text: string): number {
  return hashText(text) >>> 8;
}
