import { randomBytes } from "node:crypto";
import type { Level } from "@/lib/config/view";
import type { Credentials } from "@/lib/remote/radius/packets";
import type { Queries } from "@/lib/store/database";
import * as store from "@/lib/store/operators";
import type { Operator, OperatorSource, SignIn, StoredOperator } from "@/lib/store/operators";
import { refuse } from "@/lib/values/problem";
import { ApiError } from "../errors";
import type { Writer } from "../writer";
import { digest, hashOperatorPassword, isPassword } from "./passwords";
import { ApiTokens } from "./tokens";

export const SIGN_IN_SECONDS = 7 * 24 * 3600;

export interface Admitted extends Operator {
  /** The request carries an API token rather than a sign-in. */
  readonly byApiToken: boolean;
}

const withoutHash = ({ id, username, level, source }: StoredOperator): Operator => ({ id, username, level, source });

/** The people who use the console, and their sign-ins. */
export class Operators {
  /** Proves, at first-run set-up from another machine, that one can read the server's output. */
  readonly setupToken = randomBytes(12).toString("hex");
  private readonly operators = new Map<number, StoredOperator>();
  private readonly signIns = new Map<string, SignIn>();
  readonly tokens: ApiTokens;

  constructor(private readonly writer: Writer) {
    this.tokens = new ApiTokens(writer, (id) => this.withId(id));
  }

  async load(queries: Queries): Promise<void> {
    for (const operator of await store.loadOperators(queries)) this.operators.set(operator.id, operator);
    for (const signIn of await store.loadSignIns(queries)) this.signIns.set(signIn.tokenHash, signIn);
    await this.tokens.load(queries);
  }

  get needsSetup(): boolean {
    return this.operators.size === 0;
  }

  list(): Operator[] {
    return [...this.operators.values()].map(withoutHash).sort((a, b) => a.username.localeCompare(b.username));
  }

  /** Takes the token of a sign-in, or an API token. */
  signedInWith(token: string | undefined): Admitted | undefined {
    if (token === undefined) return undefined;
    const signIn = this.signIns.get(digest(token));
    if (signIn && signIn.expiresAt <= Date.now()) return undefined;
    const operator = signIn ? this.withId(signIn.operatorId) : this.tokens.holderOf(token);
    return operator && { ...operator, byApiToken: !signIn };
  }

  /** With `first`, only while there is no operator at all. */
  async create(username: string, password: string, level: Level, first = false): Promise<Operator> {
    const passwordHash = await hashOperatorPassword(password);
    return this.writer.turn(async () => {
      if (first && !this.needsSetup) throw new ApiError("forbidden", "The console is already set up. Sign in instead.");
      if (this.named(username))
        throw new ApiError("exists", `There is already an operator called ${username}.`, { field: "username" });
      const operator = await this.writer.store((queries) =>
        store.insertOperator(queries, { username, level, source: "local", passwordHash }),
      );
      this.operators.set(operator.id, operator);
      return withoutHash(operator);
    });
  }

  /** Ends the operator's sign-ins, other than the one with `keepToken`. */
  async change(
    username: string,
    { password, level }: { password?: string; level?: Level },
    keepToken?: string,
  ): Promise<Operator> {
    const passwordHash = password === undefined ? undefined : await hashOperatorPassword(password);
    return this.writer.turn(async () => {
      const old = this.existing(username);
      if (level === "user") this.requireAnotherAdministrator(old);
      const changed = { ...old, level: level ?? old.level, passwordHash: passwordHash ?? old.passwordHash };
      const isEnded = (signIn: SignIn) => signIn.operatorId === old.id && signIn.tokenHash !== digest(keepToken ?? "");
      await this.endSignIns(isEnded, (queries) => store.updateOperator(queries, changed));
      this.operators.set(old.id, changed);
      return withoutHash(changed);
    });
  }

  remove(username: string, source: OperatorSource): Promise<void> {
    return this.writer.turn(async () => {
      const operator = this.existing(username, source);
      this.requireAnotherAdministrator(operator);
      await this.endSignIns(
        (signIn) => signIn.operatorId === operator.id,
        (queries) => store.deleteOperator(queries, operator.id),
      );
      this.operators.delete(operator.id);
      this.tokens.forget(operator.id);
    });
  }

  /** The local operator with this name and password. */
  async withPassword({ username, password }: Credentials): Promise<Operator | undefined> {
    const operator = this.named(username);
    return (await isPassword(password, operator?.passwordHash)) && operator ? withoutHash(operator) : undefined;
  }

  /** Records someone whom RADIUS has accepted, at the level that it gave, apart from any local operator of that name. */
  acceptedByRadius(username: string, level: Level): Promise<Operator> {
    return this.writer.turn(async () => {
      const known = this.named(username, "radius");
      if (known?.level === level) return withoutHash(known);
      const operator = await this.writer.store(async (queries) => {
        if (!known) return store.insertOperator(queries, { username, level, source: "radius", passwordHash: "" });
        await store.updateOperator(queries, { ...known, level });
        return { ...known, level };
      });
      this.operators.set(operator.id, operator);
      return withoutHash(operator);
    });
  }

  /** Returns the token. A full disk keeps nobody out: the sign-in then lasts only until the server stops. */
  signIn(operator: Operator): Promise<string> {
    const token = randomBytes(32).toString("base64url");
    const signIn = {
      tokenHash: digest(token),
      operatorId: operator.id,
      expiresAt: Date.now() + SIGN_IN_SECONDS * 1000,
    };
    return this.writer.turn(async () => {
      await this.endSignIns(
        (old) => old.expiresAt <= Date.now(),
        (queries) => store.insertSignIn(queries, signIn),
      ).catch(() => undefined);
      this.signIns.set(signIn.tokenHash, signIn);
      return token;
    });
  }

  signOut(token: string): Promise<void> {
    return this.writer.turn(() => this.endSignIns((signIn) => signIn.tokenHash === digest(token)));
  }

  private async endSignIns(
    isEnded: (signIn: SignIn) => boolean,
    alongWith?: (queries: Queries) => Promise<void>,
  ): Promise<void> {
    const ended = [...this.signIns.values()].filter(isEnded).map((signIn) => signIn.tokenHash);
    await this.writer.store(async (queries) => {
      await store.deleteSignIns(queries, ended);
      await alongWith?.(queries);
    });
    for (const tokenHash of ended) this.signIns.delete(tokenHash);
  }

  private withId(id: number): Operator | undefined {
    const operator = this.operators.get(id);
    return operator && withoutHash(operator);
  }

  private named(username: string, source: OperatorSource = "local"): StoredOperator | undefined {
    const key = store.operatorKey({ username, source });
    return [...this.operators.values()].find((each) => each.source === source && store.operatorKey(each) === key);
  }

  private existing(username: string, source: OperatorSource = "local"): StoredOperator {
    const operator = this.named(username, source);
    if (!operator)
      throw new ApiError(
        "not_found",
        `There is no ${source === "local" ? "local" : "RADIUS"} operator called ${username}.`,
      );
    return operator;
  }

  /** Only a local one counts: it is the way in when RADIUS fails. */
  private requireAnotherAdministrator({ id, username }: Operator): void {
    if (this.list().some((other) => other.source === "local" && other.level === "admin" && other.id !== id)) return;
    refuse(`${username} is the only administrator with a local password. Make another one first.`);
  }
}
