import { ApiError } from "../errors";

const WINDOW_MS = 60_000;
const LIMITS = { name: 5, address: 30 };

/** Limits wrong passwords in a minute, for each user name from an address and for the address as a whole. */
export class Attempts {
  private readonly recent = new Map<string, number[]>();

  /** Counts an attempt before it is judged, so that parallel ones count too. Call the result if it succeeds. */
  begin(address: string, username: string, now: number): () => void {
    for (const [key, times] of this.recent) {
      const live = times.filter((time) => time > now - WINDOW_MS);
      if (live.length > 0) this.recent.set(key, live);
      else this.recent.delete(key);
    }
    const nameKey = `${address} ${username.toLowerCase()}`;
    const limited = [
      [nameKey, LIMITS.name],
      [address, LIMITS.address],
    ] as const;
    for (const [key, limit] of limited) {
      const [oldest = now, ...rest] = this.recent.get(key) ?? [];
      if (rest.length + 1 < limit) continue;
      const retryAfter = Math.ceil((oldest + WINDOW_MS - now) / 1000);
      throw new ApiError("rate_limited", `Too many attempts. Try again in ${retryAfter} seconds.`, { retryAfter });
    }
    for (const [key] of limited) this.recent.set(key, [...(this.recent.get(key) ?? []), now]);
    return () => {
      this.recent.delete(nameKey);
      this.recent.get(address)?.pop();
    };
  }
}
