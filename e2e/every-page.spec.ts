import { PAGES } from "../components/frames/navigation";
import { PASSWORD } from "../lib/server/testing/api-client";
import { ServerProcess } from "../lib/server/testing/server-process";
import { Console } from "./support/console";
import { expect, test } from "./support/test";

async function visit(ui, page, pages) {
  const refused = [];
  page.on("response", (response) => response.status() >= 400 && refused.push(`${response.status()} ${response.url()}`));
  for (const { path, title } of pages) {
    await ui.open(path);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
    for (const tab of await page.getByRole("tab").allTextContents()) await ui.tab(tab);
  }
  expect(refused).toEqual([]);
}

test("every page and tab opens on an empty chassis with a Basic licence, and stages nothing", async ({ ui, page }) => {
  test.slow();
  await ui.addSwitch("alpine3804", "", { license: "basic" });
  await visit(ui, page, PAGES);
  expect(await page.evaluate(() => localStorage.getItem("belvedere-drafts") ?? "")).not.toContain("operations");
});

test("every Statistics and Support page works for a user-level operator", async ({ ui, page }) => {
  test.slow();
  await ui.api("POST", "operators", { username: "reader", password: PASSWORD, level: "user" });
  await ui.api("POST", "session", { username: "reader", password: PASSWORD });
  ui.name = "demo-core";
  await visit(
    ui,
    page,
    PAGES.filter(({ task }) => task !== "configuration"),
  );
});

test("a change on trial is still reverted after the server is killed", async ({ page }) => {
  const server = await new ServerProcess().start();
  const ui = new Console(page, server.url);
  try {
    await ui.api("POST", "session", { username: "admin", password: PASSWORD });
    await ui.run("create vlan acknowledged");
    await ui.api("POST", `switches/${ui.name}/batches`, { commands: ["disable ports 49-50"], confirmWithin: 3 });
    await server.stop("SIGKILL");
    await server.start();
    await expect.poll(() => ui.exported()).not.toContain("disable ports 49-50");
    expect(await ui.exported()).toContain("acknowledged");
  } finally {
    await server.remove();
  }
});
