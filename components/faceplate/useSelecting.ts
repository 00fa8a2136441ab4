import { useRef, useState, type KeyboardEvent, type PointerEvent } from "react";
import { withoutPorts, withPorts, type Port, type PortList } from "@/lib/values/ports";
import { neighbour, portsIn, type Panel } from "./layout";

function portAt({ clientX, clientY }: PointerEvent): Port | undefined {
  return document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>("[data-port]")?.dataset.port;
}

/** A click toggles a port; a drag, a shift-click or shift with an arrow covers every port between. */
export function useSelecting(panels: readonly Panel[], selected: PortList, onSelect: (ports: PortList) => void) {
  const ports = portsIn(panels);
  const [lastPort, setLastPort] = useState<Port>();
  const cursor = lastPort !== undefined && ports.includes(lastPort) ? lastPort : ports[0];
  const drag = useRef<{ from: Port; before: PortList; adds: boolean }>(null);

  function between(a: Port, b: Port): PortList {
    const [low = 0, high = 0] = [ports.indexOf(a), ports.indexOf(b)].sort((x, y) => x - y);
    return ports.slice(low, high + 1);
  }

  function dragTo(port: Port): void {
    if (!drag.current) return;
    const { from, before, adds } = drag.current;
    setLastPort(port);
    onSelect((adds ? withPorts : withoutPorts)(before, between(from, port)));
  }

  function onPointerDown(event: PointerEvent): void {
    const port = portAt(event);
    if (port === undefined || event.button !== 0) return;
    const extendsRange = event.shiftKey && lastPort === cursor;
    drag.current = {
      from: extendsRange && cursor ? cursor : port,
      before: selected,
      adds: extendsRange || !selected.includes(port),
    };
    event.currentTarget.setPointerCapture(event.pointerId);
    dragTo(port);
  }

  function onPointerMove(event: PointerEvent): void {
    const port = drag.current ? portAt(event) : undefined;
    if (port !== undefined && port !== cursor && ports.includes(port)) dragTo(port);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (cursor === undefined) return;
    const next = neighbour(panels, cursor, event.key);
    if (next !== undefined) {
      setLastPort(next);
      if (event.shiftKey) onSelect(withPorts(selected, between(cursor, next)));
    } else if (event.key === " " || event.key === "Enter")
      onSelect((selected.includes(cursor) ? withoutPorts : withPorts)(selected, [cursor]));
    else if (event.key === "a" && (event.ctrlKey || event.metaKey)) onSelect(ports);
    else if (event.key === "Escape" && selected.length > 0) onSelect([]);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  const endDrag = () => void (drag.current = null);
  return {
    cursor,
    handlers: { onPointerDown, onPointerMove, onPointerUp: endDrag, onPointerCancel: endDrag, onKeyDown },
  };
}
