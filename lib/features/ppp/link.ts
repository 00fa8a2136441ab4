import { ipAddress } from "@/lib/cli/address-types";
import { onOff } from "@/lib/cli/basic-types";
import { command, maybe } from "@/lib/config/command";
import { sameFields, type Config, type Row } from "@/lib/config/config";
import { adjustment, group, rule, type Part } from "@/lib/config/feature";
import { planner, type Change, type Planning } from "@/lib/config/planning";
import { RowSyntax } from "@/lib/config/row-syntax";
import { setting } from "@/lib/config/setting";
import type { Table } from "@/lib/config/table";
import type { Transaction } from "@/lib/config/transaction";
import { refuse } from "@/lib/values/problem";
import type { PppLink } from "./config";

type Link = Row & PppLink;
type Protocol = "bcp" | "ipcp";

const OTHER = { bcp: "ipcp", ipcp: "bcp" } as const;

/**
 * The commands for a table that has `LINK_FIELDS`. `target` ends each one, as `ports <port>` does. A PoS port turns one
 * control protocol off before it turns the other on; a WAN link always has exactly one.
 */
export function linkCommands<R extends Link>(
  typed: Table<string, Row, R>,
  target: string,
  typedIsPos: (row: R, config: Config) => boolean = () => false,
): Part {
  const table = typed as Table as Table<string, Row, Link>;
  const isPos = typedIsPos as (row: Link, config: Config) => boolean;
  const named = new RowSyntax(table, target);
  const writer = (text: string) => new RowSyntax(table, `configure ppp ${text} ${target}`);
  const on = { bcp: writer("bcp on"), ipcp: writer("ipcp on {peer-ipaddress <peerAddress>}") };
  const off = { bcp: writer("bcp off"), ipcp: writer("ipcp off") };

  function turn(tx: Transaction, key: Row, protocol: Protocol, wanted: boolean, peerAddress: string | null): void {
    const row = table.get(tx, key);
    const other = OTHER[protocol];
    if (wanted && isPos(row, tx) && row.encapsulation === other) {
      refuse(`Port ${row.port} runs ${other.toUpperCase()}. Turn that off first: configure ppp ${other} off.`);
    }
    if (wanted) tx.update(table, key, { encapsulation: protocol, peerAddress });
    else if (row.encapsulation === protocol)
      tx.update(table, key, { encapsulation: isPos(row, tx) ? "none" : other, peerAddress: null });
  }

  /** A routed link restricts its VLANs, so it stops routing before they change. */
  function remove(plan: Planning, changes: readonly Change<Link>[]): void {
    const stopping = changes.flatMap(({ from, to }) =>
      to && from?.encapsulation === "ipcp" && to.encapsulation !== "ipcp" ? [from] : [],
    );
    off.ipcp.plan(plan, stopping);
  }

  function build(plan: Planning, changes: readonly Change<Link>[]): void {
    const rows = changes.flatMap(({ from, to }) =>
      from && to && (plan.detail || !sameFields(from, to, ["encapsulation", "peerAddress"])) ? [to] : [],
    );
    for (const protocol of ["bcp", "ipcp"] as const) {
      const leaves = (row: Link) =>
        row.encapsulation !== protocol &&
        isPos(row, plan.target) &&
        table.get(plan.current, row).encapsulation === protocol;
      off[protocol].plan(plan, rows.filter(leaves));
    }
    for (const protocol of ["bcp", "ipcp"] as const) {
      on[protocol].plan(
        plan,
        rows.filter((row) => row.encapsulation === protocol),
      );
    }
  }

  return group(
    command(`configure ppp bcp <wanted> ${target}`, {
      help: "Bridges VLANs across a PPP link, or stops doing so.",
      args: { ...named.args, wanted: onOff },
      run({ config }, args) {
        for (const key of named.keys(config, args)) turn(config, key, "bcp", args.wanted, null);
      },
    }),
    command(`configure ppp ipcp <wanted> {peer-ipaddress <peerAddress>} ${target}`, {
      help: "Routes IP across a PPP link, or stops doing so.",
      args: { ...named.args, wanted: onOff, peerAddress: maybe(ipAddress) },
      run({ config }, args) {
        const { wanted, peerAddress = null } = args;
        if (!wanted && peerAddress) refuse("A peer address goes with ipcp on. Leave it out.");
        for (const key of named.keys(config, args)) turn(config, key, "ipcp", wanted, peerAddress);
      },
    }),
    planner(table, { remove, build }),
    adjustment(table, (tx, before, after) => {
      if (after && before?.encapsulation === "ipcp" && after.encapsulation !== "ipcp")
        tx.update(table, after, { peerAddress: null });
    }),
    rule(
      table,
      (row, config) =>
        row.encapsulation === "none" && !isPos(row, config) && "A WAN link runs BCP or IPCP. Choose one of them.",
      "encapsulation",
    ),
    rule(
      table,
      (row) =>
        row.peerAddress !== null &&
        row.encapsulation !== "ipcp" &&
        "A peer address needs IPCP. Choose it, or clear this.",
      "peerAddress",
    ),
    setting(table, `configure ppp authentication <authentication> ${target}`, {
      help: "Makes the peer prove that it has a PPP account on this switch.",
    }),
    setting(table, `configure ppp mru <mru> ${target}`, {
      help: "Sets the largest packet that a T1, E1 or T3 link takes, to make room for vMAN tags.",
      unset: `unconfigure ppp mru ${target}`,
      aliases: target.startsWith("ports ") ? ["configure ppp mru <mru> <port>"] : [],
      appliesTo: (row) => row.mru !== null,
    }),
    rule(
      table,
      (row, config) =>
        row.mru !== null && isPos(row, config) && "A PoS port's MRU follows its jumbo frame size. Set that instead.",
      "mru",
    ),
  );
}
