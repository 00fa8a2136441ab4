import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { needTool } from "../../testing/tools";

/** Runs one of net-snmp's tools against an agent on loopback. Gives each line as its OID and its value. */
export async function runSnmpTool(
  test: Parameters<typeof needTool>[0],
  command: string,
  port: number,
  ...oids: string[]
): Promise<[string, string][]> {
  const [program = "", ...flags] = command.split(" ");
  const path = needTool(test, program, "snmp");
  const home = mkdtempSync(join(tmpdir(), "belvedere-snmp-"));
  try {
    const { stdout } = await promisify(execFile)(
      path,
      [...flags, "-c", "public", "-t", "30", "-Ont", `127.0.0.1:${port}`, ...oids],
      { env: { ...process.env, MIBS: "", SNMPCONFPATH: home, SNMP_PERSISTENT_DIR: home }, maxBuffer: 2 ** 28 },
    );
    const lines = [...stdout.matchAll(/^\.([\d.]+) = (.*?) ?$/gm)];
    return lines.flatMap(([, oid = "", value = ""]) => (value.startsWith("No more variables") ? [] : [[oid, value]]));
  } finally {
    rmSync(home, { recursive: true });
  }
}
