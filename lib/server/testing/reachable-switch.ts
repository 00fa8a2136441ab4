import type { WindowSize } from "@/lib/remote/telnet/codec";
import { Screen, shellOn, sshTo, telnetTo } from "@/lib/remote/testing/clients";
import type { AccessStatus } from "../listeners";
import type { ApiClient } from "./api-client";

export const TRANSPORTS = ["web", "telnet", "ssh"] as const;

interface Login {
  readonly username?: string;
  readonly password?: string;
  readonly window?: WindowSize;
}

let made = 0;

/** A new switch on a test server, with Telnet and SSH listening. */
export async function reachableSwitch(server: ApiClient, config = "", model = "summit48si") {
  const name = `reach${++made}`;
  const path = `switches/${name}`;
  await server.ok("POST switches", { name, model, config: `enable ssh2\n${config}` });
  const access = (await server.ok(`PUT ${path}/access`, { telnet: 0, ssh: 0 })) as AccessStatus;
  const [telnet, ssh] = [access.telnet ?? 0, access.ssh ?? 0];

  async function connect(transport: (typeof TRANSPORTS)[number], login: Login): Promise<Screen> {
    const { username = "admin", password = "", window } = login;
    if (transport === "ssh") return shellOn(await sshTo(ssh, { username, password }), window);
    if (transport === "telnet") {
      const screen = telnetTo(telnet, window);
      await screen.until(/login: $/);
      await screen.send(`${username}\r`, /password: $/);
      screen.type(`${password}\r`);
      return screen;
    }
    const connection = await server.connect(`${path}/terminal`);
    const { socket } = connection;
    const screen = new Screen(connection.type, () => socket.close());
    screen.show(connection.received);
    socket.on("message", (data) => screen.show(data.toString())).on("close", () => screen.markClosed());
    if (window) socket.send(JSON.stringify(window));
    return screen;
  }

  return {
    name,
    path,
    telnet,
    ssh,
    fingerprint: access.fingerprint,
    /** Logs in, and reads up to the first prompt. */
    async open(transport: (typeof TRANSPORTS)[number], login: Login = {}) {
      const screen = await connect(transport, login);
      return Object.assign(screen, { greeting: await screen.until(/:1 [#>] $/) });
    },
    /** Runs a batch through the API, and gives what it printed. */
    async run(...commands: string[]): Promise<string> {
      const { results } = (await server.ok(`POST ${path}/batches`, { commands })) as { results: { output: string }[] };
      return results.map((result) => result.output).join("\n");
    },
  };
}
