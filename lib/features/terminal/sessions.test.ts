import { expect, it } from "vitest";
import { provide, supplyFrom } from "@/lib/config/view";
import { runLines } from "@/lib/switch/execute";
import { Dialogue } from "@/lib/switch/terminal/dialogue";
import { Closed, Tty } from "@/lib/switch/terminal/tty";
import { BenchSwitch, TEST_TIME } from "@/lib/switch/testing/bench-switch";
import { idleLimit } from "./config";
import { sessions } from "./sessions";

const session = { id: 4, user: "noc", type: "telnet", authentication: "local", from: "192.0.2.9", loginAt: TEST_TIME };

it("lists and clears sessions", () => {
  const sw = new BenchSwitch();
  sw.supply = supplyFrom([provide(sessions, () => [session])]);
  expect(sw.run("show session")).toContain("4  Tue Jan 15 12:00:00 2030  noc   telnet  local  192.0.2.9");
  expect(sw.refusal("clear session 5")).toContain("no session 5");
  const { effects } = runLines(sw.state, ["clear session 4"], { user: sw.user, now: sw.now, supply: sw.supply });
  expect(effects).toEqual([{ kind: "clearSession", id: 4 }]);
  sw.user = { name: "viewer", level: "user" };
  expect(sw.run("show session")).not.toContain("noc");
});

it("limits idle time only when asked to", () => {
  const sw = new BenchSwitch("summit7i", "configure idletimeouts 5");
  expect(idleLimit(sw.config)).toBeNull();
  sw.run("enable idletimeouts");
  expect(idleLimit(sw.config)).toBe(300_000);
});

it.each([
  ["", "Summit7i:1 # "],
  ["disable cli-prompt-number", "* Summit7i # "],
])("after '%s' the prompt is '%s'", async (script, prompt) => {
  const sw = new BenchSwitch("summit7i", script);
  let screen = "";
  const tty = new Tty({ send: async (text) => void (screen += text) });
  tty.endInput();
  await expect(new Dialogue({ user: sw.user, state: () => sw.state }, tty).converse()).rejects.toThrow(Closed);
  expect(screen).toContain(prompt);
});
