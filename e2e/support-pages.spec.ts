import { readFileSync } from "node:fs";
import { PASSWORD } from "../lib/server/testing/api-client";
import { expect, test } from "./support/test";

async function becomeUser(ui) {
  const account = { username: `${ui.name}-viewer`, password: PASSWORD };
  await ui.api("POST", "operators", { ...account, level: "user" });
  await ui.api("POST", "session", account);
}

test("Images: an administrator chooses what boots, and a user sees it", async ({ ui, page }) => {
  await ui.addSwitch();
  await ui.open("support/images");
  await ui.fill({ "Image to boot from": "secondary", "Configuration to boot from": "secondary" });
  await expect(page.getByText("Nothing is saved in the secondary area")).toBeVisible();
  await ui.expectAccessible();
  await ui.submit(["use image secondary", "use configuration secondary"]);

  await becomeUser(ui);
  await ui.open("support/images");
  await expect(ui.row("Software images", "Secondary")).toContainText("boots next");
  await expect(page.getByLabel("Image to boot from")).toHaveCount(0);
});

test("the support bundle has no secrets, at either level", async ({ ui, page }) => {
  await ui.addSwitch("summit48si", "create vlan staff");
  await ui.run("configure snmp community readonly hushread", "configure radius primary shared-secret hushradius");
  const forAdmin = await ui.api("GET", `switches/${ui.name}/support-bundle`);

  await becomeUser(ui);
  await ui.open("support/bundle");
  await ui.press("Collect");
  const downloading = page.waitForEvent("download");
  await ui.press("Download");
  for (const text of [forAdmin, readFileSync(await (await downloading).path(), "utf8")]) {
    expect(text).toContain('create vlan "staff"');
    expect(text).not.toContain("hush");
  }
  await ui.expectAccessible();
});

test("Contact Support links to the address that an administrator sets", async ({ ui, page }) => {
  async function setAddress(address) {
    await ui.fill({ "Support address": address });
    await ui.press("Save address");
  }
  await ui.addSwitch();
  await ui.open("support/contact");
  await setAddress("the help desk");
  await expect(page.getByText("Give an e-mail address")).toBeVisible();
  await setAddress("https://help.example/new?queue=net");
  await expect(page.getByRole("link", { name: "Open the support site" })).toHaveAttribute(
    "href",
    "https://help.example/new?queue=net&model=Summit48si&version=7.0.0+%28Build+61%29",
  );
  await setAddress("noc@example.com");
  const mail = page.getByRole("link", { name: "Write to support" });
  await expect(mail).toHaveAttribute("href", /^mailto:noc@example.com\?subject=.*Summit48si.*7\.0\.0/);
  await ui.expectAccessible();

  await becomeUser(ui);
  await ui.open("support/contact");
  await expect(mail).toBeVisible();
  await expect(page.getByLabel("Support address")).toHaveCount(0);
});
