import type { Tty } from "./tty";

export const LOGIN_TRIES = 3;

/** Asks for a name and a password until `accepts` takes them. False after too many tries. */
export async function logIn(tty: Tty, accepts: (name: string, password: string) => Promise<boolean>): Promise<boolean> {
  for (let tries = 0; tries < LOGIN_TRIES;) {
    const name = (await tty.readLine("login: "))?.trim();
    const password = name ? await tty.readLine("password: ", { hidden: true }) : undefined;
    if (!name || password === undefined) {
      await tty.flush();
      continue;
    }
    if (await accepts(name, password.trim())) return true;
    tty.print("\nLogin incorrect");
    tries++;
  }
  return false;
}
