import { expect, test } from "./support/test";

const LOST = "The server cannot be reached";
const COMMANDS = ['create vlan "green"', 'configure vlan "green" tag 30'];

test.beforeEach(async ({ ui }) => {
  await ui.addSwitch();
  await ui.open("configuration/vlans");
  await ui.add("New VLAN", { Name: "green", Tag: "30" });
  await expect(ui.commands).toHaveText(COMMANDS);
});

const submitButton = (ui) => ui.pending.getByRole("button", { name: "Submit" });
const revisionOf = async (ui) => (await ui.api("GET", `switches/${ui.name}`)).revision;

test("every kind of page says that the server is gone, keeps the draft, and comes back", async ({
  ui,
  page,
  server,
}) => {
  await ui.type("show version");
  const [list, settings] = [await page.context().newPage(), await page.context().newPage()];
  for (const [other, path] of [
    [list, "/"],
    [settings, "/settings"],
  ]) {
    await other.goto(ui.url + path);
    await expect(other.getByRole("heading", { level: 1 })).toBeVisible();
  }

  await server.stop("SIGKILL");
  try {
    for (const each of [page, list, settings]) await expect(each.getByText(LOST).first()).toBeVisible();
    await page.bringToFront();
    await expect(submitButton(ui)).toBeDisabled();
    await expect(ui.pending.getByRole("list", { name: "Edits" })).toContainText("green");
    await expect(ui.terminal).toContainText("Press Enter to connect again");
    await page.getByRole("navigation", { name: "Tasks" }).getByRole("link", { name: "Ports", exact: true }).click();
    await expect(page.getByText("Other pages open once the server is back.")).toBeVisible();
    await ui.expectAccessible();
  } finally {
    await server.start();
  }

  await ui.run("create vlan meanwhile");
  for (const each of [page, list, settings]) await expect(each.getByText(LOST)).toHaveCount(0);
  await expect(ui.content).toContainText("meanwhile");
  await ui.submit(COMMANDS);
  await ui.terminal.getByRole("textbox").press("Enter");
  await expect(ui.terminal).toContainText(/connect again\.[^]*:1 #/);
  await ui.type("create vlan typed");
  await expect(ui.content).toContainText("typed");
});

test("a network that drops without a word is noticed too", async ({ ui, page, context }) => {
  await context.setOffline(true);
  await expect(page.getByText("the console reconnects by itself")).toBeVisible();
  await context.setOffline(false);
  await expect(page.getByText(LOST)).toHaveCount(0);
  await ui.submit(COMMANDS);
});

test("a request that fails in a short break is made again", async ({ ui, page }) => {
  await page.route("**/draft", (route) => route.abort());
  await ui.run("create vlan meanwhile");
  await expect(ui.pending).toContainText(LOST);
  await page.unroute("**/draft");
  await expect(page.getByText(LOST)).toHaveCount(0);
  await ui.submit(COMMANDS);
});

test("a submit whose answer is lost is applied once, and leaves the draft", async ({ ui, page, server }) => {
  let isGone = false;
  await page.route("**/batches", async (route) => {
    await route.fetch();
    await server.stop("SIGKILL");
    await route.abort();
    isGone = true;
  });
  await submitButton(ui).click();
  await expect.poll(() => isGone).toBe(true);
  try {
    await expect(page.getByText("The server did not answer.")).toBeVisible();
    await expect(page.getByText("Nothing was changed")).toHaveCount(0);
  } finally {
    await server.start();
  }
  await expect(page.getByText("The submit that had no answer was applied, as revision 1.")).toBeVisible();
  await expect(ui.pending).toContainText("Nothing yet.");
  expect(await revisionOf(ui)).toBe(1);
});

test("a submit that never arrived keeps its edits, whatever else changes", async ({ ui, page }) => {
  await page.route("**/batches", (route) => route.abort(), { times: 1 });
  await submitButton(ui).click();
  await expect(page.getByText("The server did not answer.")).toBeVisible();
  await ui.run("create vlan other");
  await expect(page.getByText("The submit that had no answer was not applied.")).toBeVisible();
  await expect(ui.pending).toContainText("planned afresh against revision 1");
  await ui.submit(COMMANDS);
  expect(await revisionOf(ui)).toBe(2);
});

test("a page that lost the server as it loaded, and the sign-in page, recover too", async ({ ui, page, server }) => {
  const signIn = await (await page.context().browser().newContext()).newPage();
  for (const each of [page, signIn]) await each.route("**/api/**", (route) => route.abort());
  await page.reload();
  await signIn.goto(`${ui.url}/sign-in`);
  await expect(page.getByRole("heading", { name: `${ui.name} cannot be shown` })).toBeVisible();
  for (const each of [page, signIn]) await expect(each.getByText(LOST)).toBeVisible();
  await server.stop();
  for (const each of [page, signIn]) await each.unrouteAll();
  await server.start();
  await expect(ui.commands).toHaveText(COMMANDS);
  await expect(signIn.getByRole("button", { name: "Sign in" })).toBeVisible();
  await signIn.context().close();
});
