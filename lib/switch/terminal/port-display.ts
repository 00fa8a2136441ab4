import { printable } from "@/lib/values/text";
import { CTRL_C, ENTER, ESC } from "./keys";
import { type Tty } from "./tty";

/** A show command that stays on the screen. */
export interface Display {
  /** Whether Space leads to further screens. */
  readonly cycles: boolean;
  /** Its tables as they are now, after this many presses of Space. */
  read(screen: number): Promise<string>;
  /** Gives the reason if it is refused. */
  clearCounters(): Promise<string>;
  /** Calls back when it is time to read again. Returns the way to cancel that. */
  whenStale(callback: () => void): () => void;
}

const KEYS = "0->Clear Counters  U->page up  D->page down  ESC->exit";
const FOOTER_ROWS = 2;

/** Cuts tables into screenfuls, each under its table's title and heading. */
function pagesOf(output: string, { columns, rows }: Tty["screen"]): string[][] {
  return output.split("\n\n").flatMap((table) => {
    const lines = table.split("\n");
    const height = (line: string) => Math.max(1, Math.ceil(line.length / columns));
    const heading = lines.splice(0, lines.findIndex((line) => /^=+$/.test(line)) + 1);
    const room = rows - FOOTER_ROWS - heading.reduce((sum, line) => sum + height(line), 0);
    const size = Math.max(1, Math.floor(room / Math.max(1, ...lines.map(height))));
    return Array.from({ length: Math.max(1, Math.ceil(lines.length / size)) }, (_, index) => [
      ...heading,
      ...lines.slice(index * size, (index + 1) * size),
    ]);
  });
}

/** Gives nothing when it is time to draw again. */
async function nextKey(tty: Tty, display: Display): Promise<string | undefined> {
  let key: string | undefined;
  let isStale = false;
  const cancel = display.whenStale(() => {
    isStale = true;
    tty.nudge();
  });
  try {
    await tty.wait(() => {
      key = tty.isAttended ? (tty.keys.take() ?? tty.keys.takeEscape()) : ESC;
      return isStale || key !== undefined;
    });
    return key;
  } finally {
    cancel();
  }
}

/** Redraws a port display in place until Esc or Return. */
export async function watchPorts(tty: Tty, display: Display): Promise<void> {
  const keys = display.cycles ? `${KEYS}  SPACE->next screen` : KEYS;
  let [page, screen, notice] = [0, 0, ""];
  tty.write(`${ESC}[2J`);
  for (;;) {
    const pages = pagesOf(await display.read(screen), tty.screen);
    page = Math.max(0, Math.min(page, pages.length - 1));
    const lines = [...(pages[page] ?? []), notice || `Page ${page + 1} of ${pages.length}`, keys];
    // Each row is erased before it is written: erasing after a full row would take its last character.
    tty.write(`${ESC}[H${lines.map((line) => `${ESC}[K${printable(line)}`).join("\r\n")}${ESC}[J`);
    await tty.flush();

    const key = (await nextKey(tty, display))?.toLowerCase();
    if (key === ESC || key === ENTER || key === CTRL_C) return tty.write("\r\n");
    if (key !== undefined) notice = key === "0" ? await display.clearCounters() : "";
    if (key === "u") page--;
    if (key === "d") page++;
    if (key === " ") screen++;
  }
}
