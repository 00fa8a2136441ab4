import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";

/** The console as a test drives it. */
export class Console {
  /** The switch that the other methods are about. */
  name = "demo-floor2";

  constructor(page, url) {
    this.page = page;
    this.url = url;
    this.pending = page.getByRole("complementary", { name: "Pending changes" });
    this.commands = this.pending.getByRole("group", { name: "Commands" }).locator("code");
    this.content = page.getByRole("main");
    this.dialog = page.getByRole("dialog").or(page.getByRole("alertdialog")).last();
    this.terminal = page.getByRole("region", { name: "Terminal" });
  }

  /** Calls the API as a script would, and fails on a refusal. */
  async api(method, path, data) {
    const response = await this.page.request.fetch(`${this.url}/api/${path}`, { method, data });
    const text = await response.text();
    expect(response.ok(), text).toBe(true);
    return response.headers()["content-type"].includes("json") ? JSON.parse(text) : text;
  }

  /** Makes a switch for this test alone. */
  async addSwitch(model = "summit48si", config = "", more = {}) {
    this.name = `test-${Math.random().toString(36).slice(2, 8)}`;
    await this.api("POST", "switches", { name: this.name, model, config, ...more });
  }

  /** Runs commands from elsewhere, and returns what they print. */
  async run(...commands) {
    const { results } = await this.api("POST", `switches/${this.name}/batches`, { commands });
    return results.map((result) => result.output).join("\n");
  }

  exported() {
    return this.api("GET", `switches/${this.name}/config`);
  }

  async open(path = "") {
    await this.page.goto(`${this.url}/switches/${this.name}${path && `/${path}`}`);
    await expect(this.page.getByRole("heading", { level: 1 })).toBeVisible();
  }

  /** Goes by way of the task frame. */
  async navigate(task, option) {
    const frame = this.page.getByRole("navigation", { name: "Tasks" });
    await frame.getByRole("button", { name: task }).click();
    const link = frame.getByRole("link", { name: option, exact: true, includeHidden: true });
    if (await link.isHidden()) await link.locator("xpath=ancestor::details/summary").click();
    const path = await link.getAttribute("href");
    await link.click();
    await this.page.waitForURL(`**${path}`);
    await expect(this.page.getByRole("heading", { level: 1, name: option, exact: true })).toBeVisible();
  }

  tab(name) {
    return this.page.getByRole("tab", { name, exact: true }).click();
  }

  press(name, within = this.page) {
    return within.getByRole("button", { name, exact: true }).click();
  }

  /** Fills fields by their labels: text is typed or chosen, and true or false sets a switch. */
  async fill(values, within = this.content) {
    for (const [label, value] of Object.entries(values)) {
      const control = within.getByLabel(label, { exact: true }).and(this.page.locator("input, select, textarea"));
      if (typeof value === "boolean") await control.setChecked(value, { force: true });
      else if ((await control.evaluate((element) => element.tagName)) === "SELECT")
        await control.selectOption(`${value}`);
      else await control.fill(`${value}`);
    }
  }

  /** Adds a row through its form. */
  async add(button, values) {
    await this.press(button);
    await this.fill(values, this.dialog);
    await this.press("Done", this.dialog);
  }

  port(port) {
    return this.page.locator(`[data-port="${port}"]`);
  }

  /** The row of a table whose first cell starts with this. */
  row(table, first) {
    const cell = this.page.locator("td:first-child").filter({ hasText: new RegExp(`^${first}(edited)?$`) });
    return this.page.getByRole("table", { name: table, exact: true }).getByRole("row").filter({ has: cell });
  }

  /** Checks that exactly these commands are pending, and submits them. */
  async submit(commands) {
    if (commands) await expect(this.commands).toHaveText(commands);
    await this.press("Submit", this.pending);
    await expect(this.page.getByText("Request was submitted successfully.")).toBeVisible();
    await expect(this.commands).toHaveCount(0);
  }

  async type(line) {
    if (!(await this.terminal.isVisible())) await this.press("Terminal");
    await expect(this.terminal).toContainText(/:\d+ [#>]/);
    await this.terminal.getByRole("textbox").focus();
    await this.page.keyboard.type(`${line}\n`);
  }

  async expectAccessible() {
    // xterm draws its own screen, which axe cannot judge.
    const { violations } = await new AxeBuilder({ page: this.page }).exclude(".xterm").analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(" ")}`)).toEqual([]);
  }
}
