"use client";

import { useState } from "react";
import type { CommandHelp } from "@/lib/switch/reference";
import { count } from "@/lib/values/wording";
import { useApi } from "../api/queries";
import { Page } from "../frames/Page";
import { Badge } from "../ui/Badge";
import { Button } from "../ui/Button";
import { Card, Empty } from "../ui/Card";
import { Facts } from "../ui/Facts";
import { FilterBox, Select } from "../ui/fields";
import { useUrlState } from "../ui/Tabs";

const BASICS = [
  [
    "Changing things",
    "Edits on any page gather under Pending changes as the exact commands. Submit applies them all or none; a live switch can be cut off part-way, and then you finish or undo the change.",
  ],
  ["Saving", "Submitted changes run at once, but a reboot drops them until you press Save."],
  [
    "Undoing",
    "Configuration > History undoes any revision, or restores an older configuration, as a draft that you review first.",
  ],
  [
    "Picking ports",
    "Click, drag or shift-click on the faceplate; use the arrow keys and the space bar; or type a list such as 1-4,7.",
  ],
  ["The terminal", "It is the same switch. Commands abbreviate, Tab completes, and the arrow keys recall history."],
  ["Reading syntax", "<value> is something you give, [a | b] a choice, and {a} optional."],
] as const;

function CommandEntry({ command: { syntax, help, ranges, level } }: { command: CommandHelp }) {
  return (
    <li className="px-3.5 py-2">
      <code className="mr-2 font-mono text-xs font-medium break-words">{syntax}</code>
      {level === "user" && <Badge>any level</Badge>}
      <p className="text-muted">
        {help} {ranges.length > 0 && `${ranges.join("; ")}.`}
      </p>
    </li>
  );
}

export function HelpPage() {
  const features = useApi("GET /api/commands").data ?? [];
  const [topics, setTopics] = useUrlState("features");
  const [search, setSearch] = useState("");
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const isBrowsing = topics === undefined && words.length === 0;

  const found = features
    .filter(({ id }) => topics?.split(",").includes(id) ?? true)
    .map((feature) => {
      const matches = (command: CommandHelp) =>
        words.every((word) => `${feature.title} ${command.syntax} ${command.help}`.toLowerCase().includes(word));
      return { ...feature, commands: feature.commands.filter(matches) };
    })
    .filter(({ commands }) => commands.length > 0);

  const choices = [
    { value: undefined, label: "All topics" },
    ...features.map(({ id, title }) => ({ value: id, label: title })).sort((a, b) => a.label.localeCompare(b.label)),
  ];
  const tools = (
    <>
      <Select
        aria-label="Topic"
        className="w-52"
        choices={choices}
        value={topics}
        onChange={setTopics}
        placeholder="That page's topics"
      />
      <FilterBox label="Search the commands" value={search} onChange={setSearch} />
    </>
  );
  return (
    <Page note={count(found.flatMap((feature) => feature.commands).length, "command")} actions={tools}>
      {isBrowsing && (
        <Card title="How the console works">
          <Facts facts={BASICS} />
        </Card>
      )}
      {found.map(({ id, title, commands }) => (
        <div key={id} className="[contain-intrinsic-size:auto_30rem] [content-visibility:auto]">
          <Card title={title} flush>
            <ul className="divide-y">
              {commands.map((command, index) => (
                <CommandEntry key={index} command={command} />
              ))}
            </ul>
          </Card>
        </div>
      ))}
      {features.length > 0 && found.length === 0 && (
        <Empty>
          <p className="mb-2">No command matches. Try fewer words.</p>
          {topics && <Button onPress={() => setTopics(undefined)}>Search all topics</Button>}
        </Empty>
      )}
    </Page>
  );
}
