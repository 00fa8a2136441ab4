import { describe, expect, it } from "vitest";
import { vlans } from "@/lib/features/vlans/config";
import { runBatch } from "./execute";
import { completeLine } from "./grammar";
import { BenchSwitch } from "./testing/bench-switch";

describe("the command line", () => {
  it.each(["1-3,6", "1 - 3, 6", "1-3 ,6", "6,3,2,1", "1–3,6"])("reads the port list %s before a keyword", (list) => {
    const sw = new BenchSwitch("summit48si", `create vlan red\nconfig red tag 2\nconfig red add port ${list} tag`);
    expect(vlans.get(sw.config, "red").tagged).toEqual(["1", "2", "3", "6"]);
  });

  it("has one namespace, whatever the letter case", () => {
    const sw = new BenchSwitch("summit48si", "create vlan Red");
    expect(sw.refusal("create protocol RED")).toMatch(/VLAN Red|Red.*VLAN/);
  });

  it("takes 200 characters and no more", () => {
    const sw = new BenchSwitch();
    const padded = (length) => `create vlan${" ".repeat(length - 14)}red`;
    expect(sw.refusal(padded(201))).toContain("200 characters at most");
    expect(sw.run(padded(200))).toBe("");
  });

  it("applies a batch whole or not at all, and names the command at fault", () => {
    const { state, user, now } = new BenchSwitch();
    const outcome = runBatch(state, ["configure banner\nHello\n", "create vlan red", "config red tag 1"], {
      user,
      now,
    });
    expect(outcome.state).toBe(state);
    expect(outcome.results.at(-1)).toMatchObject({ line: 3, ok: false });
  });
});

describe("a user-level account", () => {
  function asUser() {
    const sw = new BenchSwitch("summit48si", "create account admin boss s3cret");
    sw.user = { name: "user", level: "user", account: "user" };
    return sw;
  }

  it.each([
    "create vlan red",
    "disable ports 1",
    "save",
    "reboot",
    "show accounts",
    "delete account boss",
    "delete account nobody",
  ])("may not %s", (line) =>
    expect(asUser().refusal(line)).toBe("ERROR: This command needs an administrator-level account."),
  );

  it("sees the configuration without the accounts", () => {
    expect(asUser().run("show vlan")).toContain("Default");
    expect(asUser().run("show configuration")).not.toContain("boss");
  });

  it("changes its own password only", () => {
    expect(asUser().run("configure account user\nnew\nnew")).toBe("");
    expect(asUser().refusal("configure account boss\nnew\nnew")).toContain("only its own");
  });

  it("is offered no administrator's command", () => {
    const { config } = asUser();
    expect(completeLine("", config, "admin").help).toContain("create");
    expect(completeLine("", config, "user").help).not.toContain("create");
  });
});
