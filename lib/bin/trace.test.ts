import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it, vi } from "vitest";
import { demoLab } from "@/lib/network/demo";
import { UsageError } from "./files";
import { traceFile } from "./trace";

const folder = mkdtempSync(join(tmpdir(), "belvedere-trace-"));
afterAll(() => rmSync(folder, { recursive: true }));

function traced(text, from, to, options = {}) {
  const file = join(folder, "lab.json");
  writeFileSync(file, text);
  const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  try {
    traceFile(file, from, to, options);
    return write.mock.calls.map(([chunk]) => chunk).join("");
  } finally {
    write.mockRestore();
  }
}

const campus = JSON.stringify(demoLab());

describe("belvedere trace", () => {
  it("prints the hops as JSON", () => {
    expect(JSON.parse(traced(campus, "pc-1", "intranet", { json: true }))).toMatchObject({
      outcome: "delivered",
      hops: [
        { switch: "floor2", in: "1", out: "49" },
        { switch: "core", in: "1:3", out: "2:1" },
      ],
    });
  });

  it("says where a packet is dropped", () => {
    const text = traced(campus, "visitor-1", "files", { protocol: "tcp", port: 445 });
    expect(text).toMatch(/\ndropped: access list guest-fence denies the packet at port 1:3 of core\.\n$/);
  });

  it("tells a faulty file from wrong usage", () => {
    expect(() => traced("{", "a", "b")).toThrow("lab.json: This is not valid JSON");
    expect(() => traced('{"cables":[{"from":"a/1","to":"b/1"}]}', "a", "b")).toThrow("lab.json: Cable 1");
    expect(() => traced(campus, "nobody", "files")).toThrow(UsageError);
  });
});
