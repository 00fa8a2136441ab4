import { expect, it } from "vitest";
import { Closed, MAX_TYPE_AHEAD, Tty } from "./tty";

const settle = () => new Promise((resolve) => setImmediate(resolve));

it("makes a sender wait while too much is typed ahead", async () => {
  const holds = [];
  const tty = new Tty({ send: async () => {}, hold: (held) => holds.push(held) });
  tty.receive(`${"x".repeat(1023)}\r`.repeat(MAX_TYPE_AHEAD / 1024 + 1));
  expect(holds).toEqual([true]);
  while (tty.keys.length > 0) await tty.readLine("");
  expect(holds).toEqual([true, false]);
});

it("waits for a slow reader, until it is closed", async () => {
  const tty = new Tty({ send: () => new Promise(() => {}) });
  let isFlushed = false;
  tty.print("text");
  void tty.flush().then(() => (isFlushed = true));
  await settle();
  expect(isFlushed).toBe(false);
  tty.close();
  await settle();
  expect(isFlushed).toBe(true);
});

it("drops a last line that was cut off", async () => {
  const tty = new Tty({ send: async () => {} });
  tty.receive("delete vlan v1\r\ndelete vlan v2");
  tty.endInput();
  expect(await tty.readLine("")).toBe("delete vlan v1");
  await expect(tty.readLine("")).rejects.toThrow(Closed);
});

it("lets no stored text steer the screen", async () => {
  let screen = "";
  const tty = new Tty({ send: async (text) => void (screen += text) });
  tty.print("a\x1b]0;title\x07\r\x9b2J\tb\nc");
  tty.receive("\r");
  await tty.readLine("\x1b[2J# ");
  await tty.flush();
  expect(screen).toBe("a?]0;title???2J\tb\r\nc\r\n?[2J# \r\n");
});
