import { setTimeout as pause } from "node:timers/promises";
import { afterAll, expect, it } from "vitest";
import { databaseIn } from "@/lib/store/folder";
import { checkWhole, inspect } from "@/lib/store/inspect";
import { picker } from "@/lib/switch/testing/random-commands";
import { apiProcess } from "../testing/api-process";

// A longer search: CRASH_KILLS=1000 CRASH_SEED=7 npx vitest run crash
const KILLS = Number(process.env.CRASH_KILLS ?? 50);
const pick = picker(Number(process.env.CRASH_SEED ?? 2026));
const upTo = (length) => Array.from({ length }, (_, index) => index);

const server = apiProcess();
afterAll(() => server.remove());

/** Each batch replaces all of its writer's VLANs with ones named after itself, so any part of one would show. */
class Writer {
  /** The last batch that is known to be stored. */
  done = 0;

  constructor(name, id, size) {
    Object.assign(this, { name, id, size, saves: id === "a" });
  }

  vlans(batch) {
    return batch === 0 ? [] : upTo(this.size).map((index) => `${this.id}_${batch}_${index}`);
  }

  commands(batch) {
    return [
      ...this.vlans(batch - 1).map((vlan) => `delete vlan ${vlan}`),
      ...this.vlans(batch).map((vlan) => `create vlan ${vlan}`),
      ...(this.saves ? [`save ${batch % 2 ? "primary" : "secondary"}`] : []),
    ];
  }

  async writeUntilKilled(onAnswer) {
    for (;;) {
      const body = { commands: this.commands(this.done + 1) };
      const answer = await server.call(`POST switches/${this.name}/batches`, body).catch(() => undefined);
      if (!answer) return;
      expect(answer.status, answer.text).toBe(200);
      this.done++;
      onAnswer();
    }
  }

  async vlansIn(area) {
    const { text } = await server.call(`GET switches/${this.name}/config?area=${area}`);
    return [...text.matchAll(new RegExp(`^create vlan "(${this.id}_\\w+)"`, "gm"))].map(([, vlan]) => vlan).sort();
  }

  /** The one batch that had no answer may be there too, but then all of it. */
  async check() {
    const running = await this.vlansIn("running");
    if (running.includes(this.vlans(this.done + 1)[0])) this.done++;
    expect(running).toEqual(this.vlans(this.done).sort());
    if (!this.saves) return;
    for (const batch of [this.done, this.done - 1].filter((each) => each > 0))
      expect(await this.vlansIn(batch % 2 ? "primary" : "secondary")).toEqual(this.vlans(batch).sort());
  }
}

it(
  "killed in a stream of batches, it keeps every one that it answered, and none in part",
  { timeout: KILLS * 60_000 },
  async () => {
    await server.start();
    server.admin = await server.signIn("admin");
    // Without the demo, whose lab would be worked out at every start.
    for (const { name } of await server.ok("GET switches")) await server.ok(`DELETE switches/${name}`);
    const names = ["one", "two"];
    for (const name of names) await server.ok("POST switches", { name, model: "summit48si" });
    const sizes = { a: 3, b: 12, c: 60 };
    const writers = names.flatMap((name) => Object.entries(sizes).map(([id, size]) => new Writer(name, id, size)));

    for (let kill = 0; kill < KILLS; kill++) {
      // Counting answers first keeps the kill inside the stream, however slow the machine is.
      let answersLeft = 1 + pick(upTo(12));
      let onAnswer;
      const underWay = new Promise((resolve) => (onAnswer = () => --answersLeft === 0 && resolve()));
      const writing = Promise.all(writers.map((writer) => writer.writeUntilKilled(onAnswer)));
      await Promise.race([underWay, writing]);
      await pause(pick(upTo(25)));
      await server.stop("SIGKILL");
      await writing;

      await server.start();
      await Promise.all(writers.map((writer) => writer.check()));
      for (const name of names) {
        const batches = writers.reduce((sum, writer) => sum + (writer.name === name ? writer.done : 0), 0);
        expect(await server.ok(`GET switches/${name}`)).toMatchObject({ revision: batches });
      }
    }

    await server.stop();
    expect(server.output.replaceAll(`${server.url}\n`, "")).toBe("");
    inspect(databaseIn(server.data), (sql) => {
      checkWhole(sql);
      expect(sql.all("SELECT number FROM Revision WHERE number > 0 AND snapshot IS NOT NULL")).not.toEqual([]);
    });
  },
);
