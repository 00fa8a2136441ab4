import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, `${name}`));
const PAGES = ["README.md", ...filesIn("docs").filter((file) => file.endsWith(".md"))];

const proseOf = (page) => readFileSync(page, "utf8").replaceAll(/^```[^]*?^```/gm, "");

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(page) {
  const headings = [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => heading.toLowerCase());
  return headings.map((heading) => heading.replaceAll(/[^\w -]/g, "").replaceAll(" ", "-"));
}

function linksOf(page) {
  const prose = proseOf(page).replaceAll(/`[^`\n]*`/g, "");
  const targets = [...prose.matchAll(/\]\(([^)]+)\)/g)].map(([, target]) => target);
  return targets
    .filter((target) => !/^[a-z]+:/.test(target))
    .map((target) => {
      const [path, anchor] = target.split("#");
      return { page, target, file: path === "" ? page : join(dirname(page), path), anchor };
    });
}

const LINKS = PAGES.flatMap(linksOf);

test("every relative link of the manual leads to a file, and to a heading of it", () => {
  const broken = LINKS.filter(({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor)));
  expect(broken.map(({ page, target }) => `${page}: ${target}`)).toEqual([]);
});

test("every page and picture of the manual is linked to", () => {
  const linked = new Set(LINKS.map(({ file }) => file));
  expect(filesIn("docs").filter((file) => statSync(file).isFile() && !linked.has(file))).toEqual([]);
});
