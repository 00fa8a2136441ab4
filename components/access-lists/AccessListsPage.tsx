"use client";

import { ArrowDown, ArrowUp } from "lucide-react";
import { count, series } from "@/lib/values/wording";
import { useTable } from "../draft/tables";
import { RowsCard } from "../forms/RowsCard";
import { Page } from "../frames/Page";
import { useReading, useSwitch } from "../switch/context";
import { IconButton } from "../ui/Button";
import type { Column } from "../ui/DataTable";
import { formatNumber, NONE } from "../ui/format";
import { Notice } from "../ui/Notice";
import { adaptRule, ruleFields } from "./form";
import { RuleText, shadowText } from "./RuleText";
import { sentenceOf, type Rule } from "./sentence";
import { useRules, type OrderedRule } from "./useRules";

const MOST_NAMED = 5;

function useHitsColumn(): Column<Rule> {
  const counted = useReading("accessListHits", { live: true });
  const hits = new Map(Object.entries(counted ?? {}));
  const running = useTable("accessLists", "running");
  const value = (rule: Rule) => (counted && running.find(rule)?.counter ? (hits.get(rule.name) ?? 0) : null);
  function cell(rule: Rule) {
    const packets = value(rule);
    if (packets) return formatNumber(packets);
    return <span className="text-muted">{packets ?? (running.find(rule) ? "off" : NONE)}</span>;
  }
  return { header: "Hits", kind: "number", value, cell };
}

/** Under the form: the rule as it will read, and what it does to the others. */
function RuleSummary({ rule, rules }: { rule: Rule; rules: readonly OrderedRule[] }) {
  const hidden = rules.filter(({ shadow }) => shadow?.by.includes(rule.name)).map(({ name }) => name);
  const named = hidden.length > MOST_NAMED ? count(hidden.length, "rule") : series(hidden, "and");
  return (
    <>
      <RuleText rule={rule} shadow={rules.find(({ name }) => name === rule.name)?.shadow} />
      {hidden.length > 0 && <p className="text-xs text-warn">It shadows {named}.</p>}
    </>
  );
}

export function AccessListsPage() {
  const { rules, nextPrecedence, neighbour, moveBefore, moveDown } = useRules();
  const table = useTable("accessLists");
  const running = useTable("accessLists", "running");
  const hitsColumn = useHitsColumn();
  const { live } = useSwitch();
  if (!rules) return <Page>{null}</Page>;

  const shadows = new Map(rules.flatMap(({ name, shadow }) => (shadow ? [[name, shadow] as const] : [])));
  const isRebuilt = (rule: Rule) => {
    const now = running.find(rule);
    return now && (now.precedence !== rule.precedence || sentenceOf({ ...now, log: rule.log }) !== sentenceOf(rule));
  };

  function ruleCell(rule: Rule) {
    const shadow = shadows.get(rule.name);
    const first = shadow?.by.find((name) => table.find({ name })?.precedence);
    return (
      <RuleText rule={rule} shadow={shadow}>
        {first && (
          <button
            type="button"
            className="link"
            onClick={(event) => {
              event.stopPropagation();
              moveBefore(rule.name, first);
            }}
          >
            Move it before {first}
          </button>
        )}
      </RuleText>
    );
  }

  function arrows({ name }: Rule) {
    const above = neighbour(name, -1);
    return (
      <>
        <IconButton
          label={`Move ${name} up`}
          icon={ArrowUp}
          isDisabled={!above}
          onPress={() => above && moveBefore(name, above)}
        />
        <IconButton
          label={`Move ${name} down`}
          icon={ArrowDown}
          isDisabled={!neighbour(name, 1)}
          onPress={() => moveDown(name)}
        />
      </>
    );
  }

  const ruleText = (rule: Rule) => {
    const shadow = shadows.get(rule.name);
    return shadow ? `${sentenceOf(rule)} ${shadowText(shadow)}` : sentenceOf(rule);
  };
  const shadowed = shadows.size > 0 ? `, ${shadows.size} shadowed` : "";
  return (
    <Page note={count(rules.length, "rule") + shadowed}>
      <RowsCard
        table="accessLists"
        title="Rules"
        note={`The first match decides; the rest is forwarded.${live ? "" : " Hits are simulated."}`}
        add="New rule"
        empty="With no rules, the switch forwards everything. Add one to deny traffic, or to give it a QoS profile."
        rows={rules.flatMap((rule) => table.find(rule) ?? [])}
        columns={[
          "name",
          { header: "Precedence", kind: "code", value: (rule) => rule.precedence },
          { header: "Rule", kind: "prose", value: ruleText, cell: ruleCell },
          hitsColumn,
        ]}
        actions={arrows}
        initial={{ protocol: "ip", action: "permit", precedence: nextPrecedence }}
        fields={ruleFields}
        adapt={adaptRule}
        summary={(rule) => <RuleSummary rule={rule} rules={rules} />}
        removalNote={(rule) => (
          <>
            <RuleText rule={rule} />
            <p>Its traffic falls to the later rules, and is forwarded if none of them matches.</p>
          </>
        )}
      />
      {rules.some(isRebuilt) && (
        <Notice kind="information">
          No command edits a rule, so a changed one is deleted and created again. In between, its traffic falls to the
          later rules.
        </Notice>
      )}
    </Page>
  );
}
