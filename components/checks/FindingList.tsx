import { Wrench } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import type { ComparedFinding } from "@/lib/server/findings";
import { capitalise } from "@/lib/values/wording";
import { useDraft } from "../draft/DraftProvider";
import { PAGES } from "../frames/navigation";
import { switchHref, useSwitch } from "../switch/context";
import { Badge } from "../ui/Badge";
import { Button } from "../ui/Button";
import { Card } from "../ui/Card";

const SEVERITY_TONES = { high: "bad", medium: "warn", low: "neutral" } as const;

/** Where to put a finding right by hand, as a label and an address. */
function placesFor({ feature, switches }: ComparedFinding, name: string): [label: string, href: string][] {
  if (!switches) {
    const page = PAGES.find(({ features }) => feature && features?.includes(feature));
    return page ? [[`Open ${page.title}`, switchHref(name, page.path)]] : [];
  }
  const others = [...new Set(switches)].filter((each) => each !== name);
  return [
    ["Open Topology", switchHref(name, "statistics/topology")],
    ...others.map((other): [string, string] => [`Checks of ${other}`, switchHref(other, "configuration/checks")]),
  ];
}

function FindingItem({ finding }: { finding: ComparedFinding }) {
  const { name } = useSwitch();
  const { stage } = useDraft();
  const { severity, title, reason, change, switches } = finding;
  const isCleared = change === "cleared";
  // A fix across a cable is for the first of its switches.
  const fix = !isCleared && (switches?.[0] ?? name) === name ? finding.fix : undefined;
  return (
    <li className="flex flex-wrap items-start gap-x-3 gap-y-2 px-3.5 py-2.5">
      <div className="w-16 shrink-0">
        <Badge tone={isCleared ? "good" : SEVERITY_TONES[severity]}>
          {isCleared ? "Cleared" : capitalise(severity)}
        </Badge>
      </div>
      <div className="min-w-0 flex-1 basis-64 break-words">
        <h3 className="font-medium">{title}</h3>
        {!isCleared && (
          <p className="text-muted">
            {reason}{" "}
            {placesFor(finding, name).map(([label, href]) => (
              <Link key={href} href={href} prefetch={false} className="link mr-2 inline-block">
                {label}
              </Link>
            ))}
          </p>
        )}
        {fix && (
          <pre className="mt-1.5 w-fit max-w-full rounded-md bg-sunken px-2 py-1 font-mono text-xs whitespace-pre-wrap">
            {fix.join("\n")}
          </pre>
        )}
      </div>
      {fix && (
        <Button
          icon={Wrench}
          onPress={() => stage(`Fix: ${title}`, [{ op: "script", text: fix.join("\n") }], `fix ${fix.join("\n")}`)}
        >
          Stage fix<span className="sr-only">: {title}</span>
        </Button>
      )}
    </li>
  );
}

interface Props {
  readonly title: string;
  readonly note: string;
  readonly findings: readonly ComparedFinding[];
  /** Shown when there are none. */
  readonly children?: ReactNode;
}

export function FindingList({ title, note, findings, children }: Props) {
  return (
    <Card title={title} note={note} flush>
      {findings.length === 0 ? (
        children
      ) : (
        <ul className="divide-y">
          {findings.map((finding) => (
            <FindingItem key={finding.title + finding.reason} finding={finding} />
          ))}
        </ul>
      )}
    </Card>
  );
}
