import { expect, it } from "vitest";
import { Transaction } from "@/lib/config/transaction";
import { schema } from "@/lib/switch/features";
import { BenchSwitch } from "@/lib/switch/testing/bench-switch";
import { loginCounts, recordLogin } from "./logins";

it("counts each account's logins until a reboot", () => {
  const sw = new BenchSwitch();
  const device = new Transaction(sw.state.device, schema);
  for (const succeeded of [true, true, false]) recordLogin(sw.config, device, "ADMIN", succeeded);
  recordLogin(sw.config, device, "nobody", false);
  sw.state = { ...sw.state, device: device.snapshot() };
  expect(loginCounts.size(sw.state.device)).toBe(1);
  expect(sw.run("show accounts")).toContain("           admin    R/W        2       1     Admin");
  expect(sw.run("show management")).toContain("2 accepted, 1 failed");
  expect(sw.run("reboot\nshow accounts")).toContain("           admin    R/W        0       0     Admin");
});

it("flags accounts without a password, to administrators only", () => {
  const sw = new BenchSwitch();
  const found = () => sw.findings().flatMap((each) => (each.feature === "accounts" ? [each.title] : []));
  expect(found()).toEqual(["Account admin has no password", "Account user has no password"]);
  sw.run("create account admin noc s3cret\ndelete account admin\ndelete account user");
  expect(found()).toEqual(["The default admin account is deleted"]);
  sw.user = { name: "viewer", level: "user" };
  expect(found()).toEqual([]);
});
