import { useEffect } from "react";
import { create } from "zustand";
import { showStatus } from "../frames/status";

type Overlays = typeof import("./overlays");

const useLoaded = create<{ overlays?: Overlays }>(() => ({}));

const load = async () => useLoaded.setState({ overlays: await import("./overlays") });

// The first sign of a person comes well before their first click, and before the server can be lost.
if (typeof window !== "undefined") {
  for (const event of ["pointermove", "pointerdown", "keydown"])
    window.addEventListener(event, () => void load().catch(() => undefined), { once: true, capture: true });
}

/** Dialogs and menus, once their script has arrived. */
export function useOverlays(): Overlays | undefined {
  const { overlays } = useLoaded();
  useEffect(() => {
    if (!overlays) load().catch(() => showStatus("error", "A part of this page could not be fetched. Reload it."));
  }, [overlays]);
  return overlays;
}
