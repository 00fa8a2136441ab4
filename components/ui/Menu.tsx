import { useId, useRef, useState, type ComponentProps } from "react";
import { Button } from "./Button";
import type { MenuBox, MenuEntry } from "./overlays";
import { useOverlays } from "./useOverlays";

function OpenMenu(props: ComponentProps<typeof MenuBox>) {
  const overlays = useOverlays();
  return overlays && <overlays.MenuBox {...props} />;
}

/** A button that opens a menu. */
export function Menu({ entries, ...button }: { entries: readonly MenuEntry[] } & ComponentProps<typeof Button>) {
  const [isOpen, setOpen] = useState(false);
  const trigger = useRef<HTMLButtonElement>(null);
  const id = useId();
  return (
    <>
      <Button
        {...button}
        id={id}
        ref={trigger}
        aria-haspopup="menu"
        aria-expanded={isOpen}
        onPress={() => setOpen(true)}
        onKeyDown={(event) => event.key === "ArrowDown" && setOpen(true)}
      />
      {isOpen && <OpenMenu entries={entries} trigger={trigger} labelledBy={id} onClose={() => setOpen(false)} />}
    </>
  );
}
