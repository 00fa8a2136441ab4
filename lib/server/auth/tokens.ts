import { randomBytes } from "node:crypto";
import type { Level } from "@/lib/config/view";
import * as store from "@/lib/store/api-tokens";
import type { ApiToken } from "@/lib/store/api-tokens";
import type { Queries } from "@/lib/store/database";
import type { Operator } from "@/lib/store/operators";
import { refuse } from "@/lib/values/problem";
import { ApiError } from "../errors";
import type { Writer } from "../writer";
import { digest } from "./passwords";

/** Lets a person, or a scanner for leaked secrets, tell what one is. */
const PREFIX = "belvedere_";
const MOST_FOR_AN_OPERATOR = 100;
/** A script that polls must not cause a write with each request. */
const USE_PRECISION_MS = 60_000;

export interface ListedToken extends Omit<ApiToken, "tokenHash" | "operatorId"> {
  readonly owner: Pick<Operator, "username" | "source">;
}

const levelOf = (token: ApiToken, owner: Operator): Level => (owner.level === "admin" ? token.level : "user");

/** Named bearer tokens for scripts. Each acts as its owner, at no more than the level that the owner has now. */
export class ApiTokens {
  private readonly byHash = new Map<string, ApiToken>();

  constructor(
    private readonly writer: Writer,
    private readonly operatorWith: (id: number) => Operator | undefined,
  ) {}

  async load(queries: Queries): Promise<void> {
    for (const token of await store.loadApiTokens(queries)) this.byHash.set(token.tokenHash, token);
  }

  holderOf(secret: string): Operator | undefined {
    const token = this.byHash.get(digest(secret));
    if (!token || (token.expiresAt ?? Infinity) <= Date.now()) return undefined;
    const owner = this.operatorWith(token.operatorId);
    return owner && { ...owner, level: levelOf(token, owner) };
  }

  recordUse(secret: string): void {
    const token = this.byHash.get(digest(secret));
    const lastUsedAt = Date.now();
    if (!token || lastUsedAt - (token.lastUsedAt ?? 0) < USE_PRECISION_MS) return;
    this.byHash.set(token.tokenHash, { ...token, lastUsedAt });
    // The request does not wait for this, and the writer reports a failure.
    this.writer
      .turn(() => this.writer.store((queries) => store.recordApiTokenUse(queries, token.id, lastUsedAt)))
      .catch(() => undefined);
  }

  visibleTo(operator: Operator): ListedToken[] {
    return this.managedBy(operator).flatMap((token) => {
      const owner = this.operatorWith(token.operatorId);
      return owner ? [listed(token, owner)] : [];
    });
  }

  create(
    owner: Operator,
    wanted: Pick<ApiToken, "name" | "level" | "expiresAt">,
  ): Promise<ListedToken & { token: string }> {
    return this.writer.turn(async () => {
      this.checkNew(owner, wanted);
      const secret = PREFIX + randomBytes(32).toString("base64url");
      const facts = { tokenHash: digest(secret), operatorId: owner.id, createdAt: Date.now(), lastUsedAt: null };
      const token = await this.writer.store((queries) => store.insertApiToken(queries, { ...wanted, ...facts }));
      this.byHash.set(token.tokenHash, token);
      return { ...listed(token, owner), token: secret };
    });
  }

  revoke(operator: Operator, id: number): Promise<void> {
    return this.writer.turn(async () => {
      const token = this.managedBy(operator).find((each) => each.id === id);
      if (!token) throw new ApiError("not_found", "There is no such token. It may have been revoked already.");
      await this.writer.store((queries) => store.deleteApiToken(queries, id));
      this.byHash.delete(token.tokenHash);
    });
  }

  /** For an operator who has been deleted, which took their tokens from the database too. */
  forget(operatorId: number): void {
    for (const token of this.ownedBy(operatorId)) this.byHash.delete(token.tokenHash);
  }

  private checkNew(owner: Operator, { name, level, expiresAt }: Pick<ApiToken, "name" | "level" | "expiresAt">): void {
    const own = this.ownedBy(owner.id);
    if (level === "admin" && owner.level !== "admin")
      throw new ApiError("forbidden", "A token cannot have a higher level than its owner.", { field: "level" });
    if (own.some((token) => token.name.toLowerCase() === name.toLowerCase()))
      throw new ApiError("exists", `You already have a token called ${name}.`, { field: "name" });
    if (expiresAt !== null && expiresAt <= Date.now())
      refuse("That expiry has passed. Give it in milliseconds since 1970, or leave it out.", "expiresAt");
    if (own.length >= MOST_FOR_AN_OPERATOR)
      refuse(`An operator can have ${MOST_FOR_AN_OPERATOR} tokens at most. Revoke one first.`);
  }

  private ownedBy(operatorId: number): ApiToken[] {
    return [...this.byHash.values()].filter((token) => token.operatorId === operatorId);
  }

  private managedBy({ id, level }: Operator): ApiToken[] {
    return level === "admin" ? [...this.byHash.values()] : this.ownedBy(id);
  }
}

function listed(token: ApiToken, owner: Operator): ListedToken {
  const { id, name, createdAt, expiresAt, lastUsedAt } = token;
  const { username, source } = owner;
  return { id, name, level: levelOf(token, owner), createdAt, expiresAt, lastUsedAt, owner: { username, source } };
}
