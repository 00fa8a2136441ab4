import "@xterm/xterm/css/xterm.css";
import { FitAddon } from "@xterm/addon-fit";
import { Terminal } from "@xterm/xterm";
import { ChevronsDownUp, ChevronsUpDown, X } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import type { TerminalMessage } from "@/lib/server/sockets/terminal";
import { socketUrl } from "../api/client";
import { useSwitch } from "../switch/context";
import { IconButton } from "../ui/Button";
import { classes } from "../ui/classes";
import { withNonceOnStyles } from "./with-nonce";

const FONT = "JetBrains Mono Variable";

/** Opens a terminal in `element`, and returns the way to close it. */
function openTerminal(element: HTMLElement, path: string): () => void {
  const terminal = new Terminal({
    fontFamily: `"${FONT}", monospace`,
    fontSize: 12,
    scrollback: 10_000,
    theme: { background: "#14141c", foreground: "#e4e4ee" },
  });
  const fit = new FitAddon();
  terminal.loadAddon(fit);
  withNonceOnStyles(() => terminal.open(element));
  let socket: WebSocket;

  const send = (message: TerminalMessage) =>
    socket.readyState === WebSocket.OPEN && socket.send(JSON.stringify(message));
  const sendSize = () => send({ columns: Math.max(20, terminal.cols), rows: Math.max(2, terminal.rows) });

  function connect(): void {
    socket = new WebSocket(socketUrl(path));
    socket.onopen = sendSize;
    socket.onmessage = ({ data }: MessageEvent<string>) => terminal.write(data);
    socket.onclose = () => terminal.write("\r\nConnection closed. Press Enter to connect again.\r\n");
  }

  terminal.onResize(sendSize);
  terminal.onData((input) => (socket.readyState === WebSocket.CLOSED ? input === "\r" && connect() : send({ input })));
  // Tab completes commands, so the keyboard needs another way out.
  terminal.attachCustomKeyEventHandler((event) => !(event.shiftKey && event.key === "Tab"));
  const resizing = new ResizeObserver(() => fit.fit());
  resizing.observe(element);
  // Fitting reports the new size, which needs the socket.
  connect();
  fit.fit();
  terminal.focus();

  return () => {
    resizing.disconnect();
    socket.onclose = null;
    socket.close();
    terminal.dispose();
  };
}

export function TerminalPanel({ onClose }: { onClose(): void }) {
  const { name } = useSwitch();
  const screen = useRef<HTMLDivElement>(null);
  const [tall, setTall] = useState(false);

  useEffect(() => {
    let close: (() => void) | undefined;
    let removed = false;
    // xterm measures its cells once, so the font must be there first.
    void document.fonts.load(`12px "${FONT}"`).finally(() => {
      if (!removed && screen.current)
        close = openTerminal(screen.current, `/api/switches/${encodeURIComponent(name)}/terminal`);
    });
    return () => {
      removed = true;
      close?.();
    };
  }, [name]);

  return (
    <section
      aria-label="Terminal"
      className={classes(
        "flex shrink-0 flex-col border-t bg-[#14141c] scheme-dark",
        tall ? "h-[70vh]" : "h-[min(18rem,36vh)]",
      )}
    >
      <div className="flex items-center gap-1 px-3 pt-1 text-xs text-[#b4b4c6]">
        <span className="grow truncate">
          Commands take effect at once. Tab completes; Shift+Tab leaves the terminal.
        </span>
        <IconButton
          label={tall ? "Make the terminal shorter" : "Make the terminal taller"}
          icon={tall ? ChevronsDownUp : ChevronsUpDown}
          onPress={() => setTall(!tall)}
        />
        <IconButton label="Close the terminal" icon={X} onPress={onClose} />
      </div>
      <div ref={screen} className="mx-3 mb-2 min-h-0 grow overflow-hidden" />
    </section>
  );
}
