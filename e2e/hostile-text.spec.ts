import { readFile } from "node:fs/promises";
import { PASSWORD } from "../lib/server/testing/api-client";
import { expect, test } from "./support/test";

const MARKUP = "x<img/src=x/onerror=alert(1)>";
const ELEMENT = "<img src=x onerror=alert(1)>";
const FORMULA = "=cmd|'/c'!A1";

const CONFIG = `create vlan "${MARKUP}"
create vlan constructor
create vlan toString
create stpd valueOf
create access-profile "y<img/src=x/onerror=alert(1)>" type ipaddress
configure default delete ports 1
configure vlan "${MARKUP}" add ports 1
configure vlan constructor tag 7
configure vlan constructor add ports 2 tagged
configure snmp sysName "${ELEMENT}"
configure snmp sysLocation "</script>${ELEMENT}"
configure ports 1 display-string "${FORMULA}"
configure ports 2 display-string "__proto__"
configure banner
${ELEMENT}

configure teleporter label "${ELEMENT}"`;

/** Each page, and the text that it must show as it is. */
const PAGES = {
  "": ELEMENT,
  "configuration/vlans": MARKUP,
  "configuration/ports": FORMULA,
  "configuration/spanning-tree": "valueOf",
  "configuration/access-profiles": "y<img",
  "configuration/switch": "",
  "configuration/history": "",
  "configuration/checks": "",
  "statistics/vlans": MARKUP,
  "statistics/event-log": ELEMENT,
  "statistics/topology?tab=hosts": ELEMENT,
  "support/transfer?tab=kept-lines": ELEMENT,
  "support/bundle": "",
};

test("markup, formulas and the names of built-in properties stay text", async ({ ui, page }) => {
  test.slow();
  const dialogs = [];
  page.on("dialog", (dialog) => dialogs.push(dialog.message()) && dialog.dismiss());
  const expectInert = () => expect(page.locator("img[src=x], [onerror]")).toHaveCount(0);
  await ui.addSwitch("summit48si", CONFIG);
  await ui.run(`configure snmp sysContact "${ELEMENT}"`);
  const hosts = [ELEMENT, "__proto__", "constructor", FORMULA.replace("/", "")].map((name, index) => ({
    name,
    at: `${ui.name}/${index + 1}`,
    ip: `10.99.0.${index + 1}/24`,
  }));
  await ui.api("PATCH", "lab", { edits: hosts.map((host) => ({ op: "host", new: host })) });
  const token = await ui.api("POST", "tokens", { name: ELEMENT });

  for (const [path, text] of Object.entries(PAGES)) {
    await ui.open(path);
    await expect(ui.content).toContainText(text);
    await expectInert();
    for (const tab of await page.getByRole("tab").allTextContents()) await ui.tab(tab).then(expectInert);
  }

  await ui.open("statistics/topology");
  await ui.fill({ "Show all hosts": true });
  for (const { name } of hosts) await expect(page.getByRole("application")).toContainText(name);
  await expectInert();

  await ui.open("statistics/topology?tab=hosts");
  const [download] = await Promise.all([page.waitForEvent("download"), ui.press("CSV")]);
  expect(await readFile(await download.path(), "utf8")).toContain("\r\n'=cmd|");

  await ui.open("support/transfer?tab=import");
  const file = { name: `${ELEMENT}.cfg`, mimeType: "text/plain", buffer: Buffer.from(`${CONFIG}\n${ELEMENT}`) };
  await page.locator("input[type=file]").setInputFiles(file);
  await expect(page.getByPlaceholder(`Using ${file.name}.`)).toBeVisible();
  await ui.type("show banner");
  await expect(ui.terminal).toContainText(ELEMENT);
  // The terminal's own style elements are let in.
  await expect(ui.terminal.locator(".xterm-rows")).toHaveCSS("font-family", /JetBrains/);
  await expectInert();

  await page.goto(`${ui.url}/settings?tab=api-tokens`);
  await expect(ui.content).toContainText(ELEMENT);
  await expectInert();
  expect(dialogs).toEqual([]);
  await ui.api("DELETE", `tokens/${token.id}`);
  await ui.api("DELETE", `switches/${ui.name}`);
});

test("an injected script or style does not run, on a page or an error page", async ({ page, server }) => {
  await page.request.post(`${server.url}/api/session`, { data: { username: "admin", password: PASSWORD } });
  for (const path of ["/settings", "/no-such-page"]) {
    await page.goto(server.url + path);
    const blocked = await page.evaluate(
      () =>
        new Promise((resolve) => {
          const rules = [];
          document.addEventListener("securitypolicyviolation", ({ effectiveDirective }) => {
            if (rules.push(effectiveDirective) === 3) resolve({ rules: rules.sort(), ran: window.ran ?? false });
          });
          const html =
            '<script>ran = true</script><style>* { color: red }</style><img src="data:," onerror="ran = true">';
          document.body.append(document.createRange().createContextualFragment(html));
        }),
    );
    expect(blocked).toEqual({ rules: ["script-src-attr", "script-src-elem", "style-src-elem"], ran: false });
  }
});

test("signing in leads to no other site, whatever `next` says", async ({ page, server }) => {
  for (const next of ["javascript:alert(1)", "//127.0.0.1:1/", "/\\127.0.0.1:1/", "http://["]) {
    await page.context().clearCookies();
    await page.route("**/*", (route) =>
      route.request().url().startsWith(server.url) ? route.fallback() : route.abort(),
    );
    await page.goto(`${server.url}/sign-in?next=${encodeURIComponent(next)}`);
    await page.getByLabel("User name").fill("admin");
    await page.getByLabel("Password").fill(PASSWORD);
    await page.getByRole("button", { name: "Sign in" }).click();
    await page.waitForURL((url) => url.origin === server.url && url.pathname !== "/sign-in");
  }
});
