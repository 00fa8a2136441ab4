import type { Config, Row } from "@/lib/config/config";
import { group, rule, type Part } from "@/lib/config/feature";
import { setting } from "@/lib/config/setting";
import type { Table } from "@/lib/config/table";
import type { IsisInterface, Level, LevelSettings } from "./config";

export type Authentication = Pick<LevelSettings, "method" | "key" | "encrypted">;

export function authenticationAt(row: IsisInterface, level: Level): Authentication {
  return { method: row[`method${level}`], key: row[`key${level}`], encrypted: row[`encrypted${level}`] };
}

/** An encrypted secret cannot be compared with a clear one, so it gets the benefit of the doubt. */
export function authenticates(a: Authentication, b: Authentication): boolean {
  return a.method === b.method && (a.encrypted !== b.encrypted || a.key === b.key);
}

interface AuthenticationOptions {
  readonly help: string;
  /** What the three fields' names end in. */
  readonly suffix?: string;
  appliesTo?(row: Row, config: Config): boolean;
}

export function authentication(table: Table, start: string, { suffix = "", ...options }: AuthenticationOptions): Part {
  const [method, key, encrypted] = [`method${suffix}`, `key${suffix}`, `encrypted${suffix}`];
  return group(
    setting(table, `${start} authentication [none | {<${encrypted}>} <${method}> <${key}>]`, options),
    rule(table, (row) => (row[method] === null) !== (row[key] === null) && "A method and its secret go together.", key),
    rule(
      table,
      (row) => row[encrypted] === true && row[key] === null && "There is no secret to mark as encrypted.",
      encrypted,
    ),
  );
}
