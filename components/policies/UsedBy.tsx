import Link from "next/link";
import type { Row } from "@/lib/config/config";
import type { TableId } from "@/lib/switch/types";
import { useTables } from "../draft/tables";
import { usesOf, type Use } from "../forms/uses";
import { PAGES } from "../frames/navigation";
import { useHref } from "../switch/context";

function UseItem({ use: { spec, field, text } }: { use: Use }) {
  const href = useHref();
  const page = PAGES.find(({ task, features }) => task === "configuration" && features?.includes(spec.feature));
  return (
    <li>
      {page ? (
        <Link href={href(page.path)} prefetch={false} className="link">
          {text}
        </Link>
      ) : (
        text
      )}{" "}
      <span className="text-muted">· {spec.fields[field]?.label}</span>
    </li>
  );
}

/** What a change to a policy would affect. Its own entries do not count. */
export function UsedBy({ table, row, unused }: { table: TableId; row: Row; unused: string }) {
  const uses = usesOf(useTables(), table, row).filter(({ blocks, spec, field }) => blocks || !spec.key.includes(field));
  return (
    <div className="flex flex-col gap-1">
      <h3 className="text-[12.5px] font-medium">Used by</h3>
      {uses.length === 0 ? (
        <p className="text-muted">Nothing yet. {unused}</p>
      ) : (
        <ul aria-label="Used by" className="flex flex-col gap-1">
          {uses.map((use, index) => (
            <UseItem key={index} use={use} />
          ))}
        </ul>
      )}
    </div>
  );
}
