import type { Level } from "@/lib/config/view";
import type { Queries } from "./database";

export type OperatorSource = "local" | "radius";

export interface Operator {
  readonly id: number;
  readonly username: string;
  readonly level: Level;
  readonly source: OperatorSource;
}

export interface StoredOperator extends Operator {
  readonly passwordHash: string;
}

export interface SignIn {
  readonly tokenHash: string;
  readonly operatorId: number;
  readonly expiresAt: number;
}

/** A local name has no colon, so the two kinds never meet. A RADIUS server may tell names apart by their case. */
export function operatorKey({ username, source }: Pick<Operator, "username" | "source">): string {
  return source === "local" ? username.toLowerCase() : `radius:${username}`;
}

export async function loadOperators(queries: Queries): Promise<StoredOperator[]> {
  const rows = await queries.operator.findMany();
  return rows.map(({ id, username, level, source, passwordHash }) => ({
    id,
    username,
    level: level as Level,
    source: source as OperatorSource,
    passwordHash,
  }));
}

export async function insertOperator(queries: Queries, operator: Omit<StoredOperator, "id">): Promise<StoredOperator> {
  const { id } = await queries.operator.create({ data: { ...operator, key: operatorKey(operator) } });
  return { ...operator, id };
}

export async function updateOperator(queries: Queries, { id, level, passwordHash }: StoredOperator): Promise<void> {
  await queries.operator.update({ where: { id }, data: { level, passwordHash } });
}

export async function deleteOperator(queries: Queries, id: number): Promise<void> {
  await queries.operator.delete({ where: { id } });
}

export function loadSignIns(queries: Queries): Promise<SignIn[]> {
  return queries.signIn.findMany();
}

export async function insertSignIn(queries: Queries, signIn: SignIn): Promise<void> {
  await queries.signIn.create({ data: signIn });
}

export async function deleteSignIns(queries: Queries, tokenHashes: string[]): Promise<void> {
  await queries.signIn.deleteMany({ where: { tokenHash: { in: tokenHashes } } });
}
