import { EventEmitter } from "node:events";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { Terminals } from "../terminals";
import { openTerminal } from "./terminal";

const MINUTE = 60_000;

/** A terminal on a bench switch, through a socket that only records. */
function connect(script) {
  const sw = new BenchSwitch("summit48si", script);
  const stored = () => ({ id: 1, state: sw.state });
  const fleet = {
    get: stored,
    find: stored,
    terminals: new Terminals(),
    live: new Set(),
    events: new EventEmitter(),
    isPowered: () => true,
    damageTo: () => undefined,
  };
  const socket = Object.assign(new EventEmitter(), {
    screen: "",
    send(text, sent) {
      socket.screen += text;
      sent();
    },
    close: () => socket.emit("close"),
  });
  const operator = { username: "admin", level: "admin" };
  openTerminal({ fleet }, { socket, operator, params: { name: "bench" }, address: "::1", isAdmitted: () => true });
  return {
    sw,
    socket,
    send: (message) => socket.emit("message", JSON.stringify(message)),
    isOpen: () => fleet.terminals.on(1).length === 1,
  };
}

describe("an idle web terminal", () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  it("ends at the limit, counted from the last key, and says why", async () => {
    const { socket, send, isOpen } = connect("configure idletimeouts 5\nenable idletimeouts");
    await vi.advanceTimersByTimeAsync(4 * MINUTE);
    send({ input: "s" });
    await vi.advanceTimersByTimeAsync(5 * MINUTE - 1000);
    send({ columns: 100, rows: 30 });
    expect(isOpen()).toBe(true);
    await vi.advanceTimersByTimeAsync(1000);
    expect(isOpen()).toBe(false);
    expect(socket.screen).toContain("it was idle for 5 minutes");
    expect(vi.getTimerCount()).toBe(0);
  });

  it("stays open without a limit, until one is set from elsewhere", async () => {
    const { sw, isOpen } = connect("");
    await vi.advanceTimersByTimeAsync(30 * MINUTE);
    expect(isOpen()).toBe(true);
    sw.run("enable idletimeouts");
    await vi.advanceTimersByTimeAsync(1000);
    expect(isOpen()).toBe(false);
  });
});
