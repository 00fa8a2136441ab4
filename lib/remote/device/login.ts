import type { Expect } from "./expect";
import { DeviceFault, type Line, type Patience, type Target } from "./line";
import { ASKS_NAME, ASKS_PASSWORD, LOGIN_REFUSED, readPrompt, type Prompt } from "./wording";

/** Gets as far as the first prompt. Gives nothing if the login is refused. A banner may hold any text, prompts too. */
export async function logIn(
  line: Line,
  expect: Expect,
  { transport, username, password }: Target,
  { settle }: Patience,
): Promise<Prompt | undefined> {
  async function answer(asks: RegExp, after: number, text: string): Promise<void> {
    await expect.until((screen) => {
      if (screen.takePager()) line.write(" ");
      return asks.test(screen.last) ? { value: true, after } : undefined;
    });
    expect.screen.clear();
    line.write(`${text}\r`);
  }

  const isTelnet = transport === "telnet";
  try {
    if (isTelnet) {
      await answer(ASKS_NAME, settle, username);
      await answer(ASKS_PASSWORD, 0, password);
    }
    return await expect.until<Prompt | undefined>((screen) => {
      if (screen.takePager()) line.write(" ");
      const { lines, last } = screen;
      const prompt = readPrompt(last);
      if (prompt) return { value: prompt, after: settle };
      const hasHungUp = expect.isClosed && [...lines, last].some((each) => LOGIN_REFUSED.test(each));
      return isTelnet && (hasHungUp || ASKS_NAME.test(last)) ? { value: undefined, after: settle } : undefined;
    });
  } catch (error) {
    if (!(error instanceof DeviceFault)) throw error;
    const isSsh = expect.screen.lines[0]?.startsWith("SSH-");
    const advice = isSsh
      ? "This port speaks SSH, not Telnet."
      : "Check that the service is enabled, has a free session, and admits the console's address.";
    throw new DeviceFault("unreachable", `The login did not get as far as a prompt. ${error.message} ${advice}`);
  }
}
