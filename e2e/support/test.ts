import { test as base, expect } from "@playwright/test";
import { PASSWORD } from "../../lib/server/testing/api-client";
import { ServerProcess } from "../../lib/server/testing/server-process";
import { Console } from "./console";

export { expect };

/** `ui` is signed in as admin on a server that the tests share. A fault in the page's scripts fails the test. */
export const test = base.extend({
  server: [
    async ({}, provide) => {
      const server = await new ServerProcess().start();
      await provide(server);
      await server.remove();
    },
    { scope: "worker" },
  ],
  async ui({ page, server }, provide) {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.text().includes("Content Security Policy") && faults.push(message.text()));
    const ui = new Console(page, server.url);
    await ui.api("POST", "session", { username: "admin", password: PASSWORD });
    await provide(ui);
    expect(faults).toEqual([]);
  },
});
