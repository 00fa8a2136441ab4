import { MAX_LINE_LENGTH } from "@/lib/cli/tokens";
import type { ValueType } from "@/lib/cli/value-type";
import { command, show, type Block } from "@/lib/config/command";
import { feature, group, type Part } from "@/lib/config/feature";
import { field } from "@/lib/config/field";
import { planner } from "@/lib/config/planning";
import { settings } from "@/lib/config/table";
import { orRefuse, Problem } from "@/lib/values/problem";

function bannerText(limits: { rows: number; columns: number; characters: number }): ValueType<string> {
  return {
    spec: { kind: "text", multiline: true, maxLength: limits.characters },
    parse(text) {
      const rows = text
        .trimEnd()
        .split(/\r?\n/)
        .map((row) => row.trimEnd());
      const banner = rows.join("\n");
      const long = rows.findIndex((row) => row.length > limits.columns);
      if (banner === "") return "";
      if (rows.includes(""))
        return new Problem(
          `Row ${rows.indexOf("") + 1} is empty, and an empty row ends a banner. Remove it, or put a character on it.`,
        );
      if (rows.length > limits.rows)
        return new Problem(`A banner has ${limits.rows} rows at most, not ${rows.length}.`);
      if (long >= 0)
        return new Problem(`Row ${long + 1} is longer than ${limits.columns} characters. Break it in two.`);
      if (banner.length > limits.characters)
        return new Problem(`This banner has ${limits.characters} characters at most, not ${banner.length}.`);
      return /[^\P{Cc}\n\t]|[\p{Zl}\p{Zp}\p{Cs}]/u.test(banner)
        ? new Problem("A banner cannot hold control characters.")
        : banner;
    },
    format: String,
    examples: () => [],
  };
}

export const banners = settings("banners", {
  noun: "banner",
  fields: {
    login: field(bannerText({ rows: 24, columns: 79, characters: 24 * 80 }), "Login banner", "", {
      hint: "Shown before the login prompt. Up to 24 rows of 79 characters.",
    }),
    netlogin: field(
      bannerText({ rows: 1024, columns: MAX_LINE_LENGTH, characters: 1024 }),
      "Network login banner",
      "",
      {
        hint: "Shown on the network login page.",
      },
    ),
  },
});

const untilEmptyLine: Block = {
  isComplete: (lines) => lines.at(-1)?.trim() === "",
  examples: [[""], ["Authorised use only", ""], ['  # "quoted" #', "create vlan notacommand", ""]],
};

function banner(name: "login" | "netlogin", syntax: string, help: string): Part {
  return group(
    command(syntax, {
      help: `${help} Its rows follow, up to an empty one.`,
      block: () => untilEmptyLine,
      run({ config, lines }) {
        config.update(banners, {}, { [name]: orRefuse(banners.field(name).type.parse(lines.join("\n"), config)) });
      },
    }),
    planner(banners, {
      build(plan) {
        const wanted = banners.get(plan.target)[name];
        if (plan.detail || wanted !== banners.get(plan.current)[name])
          plan.run(wanted ? `${syntax}\n${wanted}\n` : `${syntax}\n`);
      },
    }),
  );
}

export const bannerFeature = feature({
  id: "banner",
  title: "Banners",
  tables: [banners],
  parts: [
    banner("login", "configure banner", "Sets the text shown before the login prompt."),
    banner("netlogin", "configure banner netlogin", "Sets the text shown on the network login page."),
    show("show banner", { help: "Shows the login banner.", run: ({ config }) => banners.get(config).login }),
    show("show banner netlogin", {
      help: "Shows the network login banner.",
      run: ({ config }) => banners.get(config).netlogin,
    }),
  ],
});
