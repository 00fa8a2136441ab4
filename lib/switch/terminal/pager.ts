import { CTRL_C, ENTER } from "./keys";
import type { Tty } from "./tty";

const PAGER_PROMPT = "Press <SPACE> to continue or <Q> to quit:";

/** Prints a screenful at a time. It never takes the letters of a waiting command for its own keys. */
export async function page(tty: Tty, output: string): Promise<void> {
  const lines = output.replace(/\n$/, "").split("\n");
  let count = tty.screen.rows - 1;
  while (lines.length > count && tty.isAttended) {
    tty.print(`${lines.splice(0, count).join("\n")}\n`);
    tty.write(PAGER_PROMPT);
    await tty.wait(() => tty.keys.length > 0 || !tty.isAttended);
    tty.write("\r\x1b[K");
    const key = tty.isAttended ? tty.keys.take() : undefined;
    if (key?.toLowerCase() === "q" || key === CTRL_C) return;
    count = key === ENTER ? 1 : tty.screen.rows - 1;
  }
  tty.print(lines.join("\n"));
}
