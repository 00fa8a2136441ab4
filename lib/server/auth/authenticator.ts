import type { Credentials } from "@/lib/remote/radius/packets";
import type { Operator } from "@/lib/store/operators";
import { Attempts } from "./attempts";
import type { Operators } from "./operators";
import type { GivenRadius, RadiusSignIn } from "./radius";

/** Judges names and passwords. Every attempt, of whatever kind, counts against the address that it comes from. */
export class Authenticator {
  private readonly attempts = new Attempts();

  constructor(
    private readonly operators: Operators,
    readonly radius: RadiusSignIn,
  ) {}

  /** A RADIUS server's answer is final. Local operators are tried only when there is none. */
  identify(credentials: Credentials, address: string): Promise<Operator | undefined> {
    return this.limited(credentials, address, Boolean, async () => {
      const verdict = await this.radius.ask(credentials);
      if (!verdict) return this.operators.withPassword(credentials);
      if (verdict.outcome !== "accepted") return undefined;
      return this.operators.acceptedByRadius(credentials.username, verdict.level);
    });
  }

  identifyLocally(credentials: Credentials, address: string): Promise<Operator | undefined> {
    return this.limited(credentials, address, Boolean, () => this.operators.withPassword(credentials));
  }

  testRadius(given: GivenRadius, credentials: Credentials, address: string): ReturnType<RadiusSignIn["test"]> {
    return this.limited(
      credentials,
      address,
      (verdicts) => verdicts.some(({ outcome }) => outcome === "accepted"),
      () => this.radius.test(given, credentials),
    );
  }

  private async limited<T>(
    { username }: Credentials,
    address: string,
    isSuccess: (result: NoInfer<T>) => boolean,
    judge: () => Promise<T>,
  ): Promise<T> {
    const succeeded = this.attempts.begin(address, username, Date.now());
    const result = await judge();
    if (isSuccess(result)) succeeded();
    return result;
  }
}
