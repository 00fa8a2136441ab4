import { useId, useRef, useState, type ComponentProps } from "react";
import { Button } from "./Button";
import type { MenuBox } from "./overlays";
import { useOverlays } from "./useOverlays";

function OpenMenu(props: ComponentProps<typeof MenuBox>) {
  const overlays = useOverlays();
  return overlays && <overlays.MenuBox {...props} />;
}

type Props = Pick<ComponentProps<typeof MenuBox>, "entries" | "last"> & ComponentProps<typeof Button>;

/** A button that opens a menu. */
export function Menu({ entries, last, ...button }: Props) {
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
      {isOpen && (
        <OpenMenu entries={entries} last={last} trigger={trigger} labelledBy={id} onClose={() => setOpen(false)} />
      )}
    </>
  );
}
