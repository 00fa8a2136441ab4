import type { Socket } from "node:net";
import type { AnyAuthMethod, AuthenticationType, ConnectConfig } from "ssh2";
import { fingerprintOf } from "../ssh/host-key";
import { DeviceFault, endsOf, WINDOW, wrongLogin, type Line, type Listener, type Target } from "./line";

/** They come after the library's own, so a switch that has anything better uses that. */
const LEGACY = {
  kex: { append: ["diffie-hellman-group14-sha1", "diffie-hellman-group-exchange-sha1", "diffie-hellman-group1-sha1"] },
  serverHostKey: { append: ["ssh-dss"] },
  cipher: { append: ["aes256-cbc", "aes192-cbc", "aes128-cbc", "3des-cbc"] },
  hmac: { append: ["hmac-sha1-96", "hmac-md5"] },
} as ConnectConfig["algorithms"];

/** The type and fingerprint of a public key, as OpenSSH writes them. */
function describeKey(key: Buffer): string {
  const type = key.toString("latin1", 4, 4 + key.readUInt32BE(0)).replaceAll(/[^\w@.-]/g, "");
  return `${type.slice(0, 40)} ${fingerprintOf(key)}`;
}

/** Gives the password once, by whichever method the switch takes: each failure counts towards locking the account. */
function loginOnce({ username, password }: Target) {
  let hasTried = false;
  return (methods: AuthenticationType[] | null): AnyAuthMethod | false => {
    if (methods === null) return { type: "none", username };
    if (hasTried) return false;
    hasTried = true;
    if (methods.includes("password")) return { type: "password", username, password };
    return {
      type: "keyboard-interactive",
      username,
      prompt: (_name, _instructions, _language, prompts, finish) => finish(prompts.map(() => password)),
    };
  };
}

function faultFor(error: Error & { level?: string }, target: Target, offered: string | undefined): DeviceFault {
  if (target.hostKey && offered && offered !== target.hostKey) {
    const message = `The switch's host key has changed from ${target.hostKey} to ${offered}, so no password was sent. If you know why, accept the new key.`;
    return new DeviceFault("hostKey", message, offered);
  }
  if (error.level === "client-authentication") return wrongLogin(target);
  const lacking = /no matching (.*)/.exec(error.message)?.[1]?.replace(/^[CS]->[CS] /, "");
  if (lacking === undefined)
    return new DeviceFault("unreachable", `SSH to ${target.address} port ${target.port} failed: ${error.message}.`);
  const wayOut = target.legacyAlgorithms
    ? "even among the old ones. Use Telnet."
    : 'that is still thought safe. Turn on "Allow old SSH algorithms" (legacyAlgorithms) for this switch.';
  return new DeviceFault("algorithms", `The switch offers no ${lacking} that the console has ${wayOut}`);
}

/** Logs in and opens a shell. The host key is checked before anything secret is sent. */
export async function openSsh(socket: Socket, target: Target, limit: number, listener: Listener): Promise<Line> {
  const ends = endsOf(socket);
  const client = new (await import("ssh2")).default.Client();
  let offered: string | undefined;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => fail(new Error("it did not finish the login in time")), limit);
    function fail(error: Error): void {
      clearTimeout(timer);
      socket.destroy();
      reject(faultFor(error, target, offered));
      listener.closed();
    }
    client.on("error", fail).on("close", () => fail(new Error("the switch closed the connection")));
    client.on("ready", () =>
      client.shell({ term: "vt100", cols: WINDOW.columns, rows: WINDOW.rows }, (error, stream) => {
        if (error) return fail(error);
        clearTimeout(timer);
        stream.setEncoding("utf8").on("data", listener.text).on("close", listener.closed).on("error", fail);
        stream.stderr.resume();
        resolve({ ends, hostKey: offered, write: (text) => stream.write(text), close: () => socket.destroy() });
      }),
    );
    client.connect({
      sock: socket,
      username: target.username,
      readyTimeout: 0,
      algorithms: target.legacyAlgorithms ? LEGACY : undefined,
      authHandler: loginOnce(target),
      hostVerifier(key: Buffer) {
        offered = describeKey(key);
        return !target.hostKey || offered === target.hostKey;
      },
    });
  });
}
