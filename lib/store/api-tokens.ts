import type { Level } from "@/lib/config/view";
import type { Queries } from "./database";

export interface ApiToken {
  readonly id: number;
  readonly tokenHash: string;
  readonly operatorId: number;
  readonly name: string;
  readonly level: Level;
  readonly createdAt: number;
  readonly expiresAt: number | null;
  readonly lastUsedAt: number | null;
}

export async function loadApiTokens(queries: Queries): Promise<ApiToken[]> {
  const rows = await queries.apiToken.findMany();
  return rows.map((row) => ({ ...row, level: row.level as Level }));
}

export async function insertApiToken(queries: Queries, token: Omit<ApiToken, "id">): Promise<ApiToken> {
  const { id } = await queries.apiToken.create({ data: token });
  return { ...token, id };
}

/** The token may have been revoked since. */
export async function recordApiTokenUse(queries: Queries, id: number, lastUsedAt: number): Promise<void> {
  await queries.apiToken.updateMany({ where: { id }, data: { lastUsedAt } });
}

export async function deleteApiToken(queries: Queries, id: number): Promise<void> {
  await queries.apiToken.delete({ where: { id } });
}
