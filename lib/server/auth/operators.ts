import { createHash, randomBytes } from "node:crypto";
import type { Level } from "@/lib/config/view";
import type { Queries } from "@/lib/store/database";
import * as store from "@/lib/store/operators";
import type { Operator, SignIn, StoredOperator } from "@/lib/store/operators";
import { refuse } from "@/lib/values/problem";
import { ApiError } from "../errors";
import type { Writer } from "../writer";
import { Attempts } from "./attempts";
import { hashOperatorPassword, isPassword } from "./passwords";

export const SIGN_IN_SECONDS = 7 * 24 * 3600;

const digest = (token: string) => createHash("sha256").update(token).digest("hex");
const withoutHash = ({ id, username, level }: StoredOperator): Operator => ({ id, username, level });

/** The people who use the console, and their sign-ins. */
export class Operators {
  /** Proves, at first-run set-up from another machine, that one can read the server's output. */
  readonly setupToken = randomBytes(12).toString("hex");
  private readonly operators = new Map<number, StoredOperator>();
  private readonly signIns = new Map<string, SignIn>();
  private readonly attempts = new Attempts();

  constructor(private readonly writer: Writer) {}

  async load(queries: Queries): Promise<void> {
    for (const operator of await store.loadOperators(queries)) this.operators.set(operator.id, operator);
    for (const signIn of await store.loadSignIns(queries)) this.signIns.set(signIn.tokenHash, signIn);
  }

  get needsSetup(): boolean {
    return this.operators.size === 0;
  }

  list(): Operator[] {
    return [...this.operators.values()].map(withoutHash).sort((a, b) => a.username.localeCompare(b.username));
  }

  signedInWith(token: string | undefined): Operator | undefined {
    const signIn = token === undefined ? undefined : this.signIns.get(digest(token));
    const operator = signIn && signIn.expiresAt > Date.now() ? this.operators.get(signIn.operatorId) : undefined;
    return operator && withoutHash(operator);
  }

  /** With `first`, only while there is no operator at all. */
  async create(username: string, password: string, level: Level, first = false): Promise<Operator> {
    const passwordHash = await hashOperatorPassword(password);
    return this.writer.turn(async () => {
      if (first && !this.needsSetup) throw new ApiError("forbidden", "The console is already set up. Sign in instead.");
      if (this.named(username))
        throw new ApiError("exists", `There is already an operator called ${username}.`, { field: "username" });
      const operator = await this.writer.store((queries) =>
        store.insertOperator(queries, { username, level, passwordHash }),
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

  remove(username: string): Promise<void> {
    return this.writer.turn(async () => {
      const operator = this.existing(username);
      this.requireAnotherAdministrator(operator);
      await this.endSignIns(
        (signIn) => signIn.operatorId === operator.id,
        (queries) => store.deleteOperator(queries, operator.id),
      );
      this.operators.delete(operator.id);
    });
  }

  /** Counts against the address's attempts. Gives nothing for a wrong name or password. */
  async verify(username: string, password: string, address: string): Promise<Operator | undefined> {
    const succeeded = this.attempts.begin(address, username, Date.now());
    const operator = this.named(username);
    if (!(await isPassword(password, operator?.passwordHash)) || !operator) return undefined;
    succeeded();
    return withoutHash(operator);
  }

  /** Returns the token. */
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
      );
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

  private named(username: string): StoredOperator | undefined {
    return [...this.operators.values()].find((operator) => operator.username.toLowerCase() === username.toLowerCase());
  }

  private existing(username: string): StoredOperator {
    const operator = this.named(username);
    if (!operator) throw new ApiError("not_found", `There is no operator called ${username}.`);
    return operator;
  }

  private requireAnotherAdministrator({ id, username }: Operator): void {
    if (this.list().some((other) => other.level === "admin" && other.id !== id)) return;
    refuse(`${username} is the only administrator. Make another one first.`);
  }
}
