import type { AuthContext, AuthenticationType, Connection } from "ssh2";
import { LOGIN_TRIES } from "@/lib/switch/terminal/login";
import type { Visit } from "../listener";

const METHODS: AuthenticationType[] = ["password", "keyboard-interactive"];

/** Gives nothing where the request is no try at a password. */
async function passwordIn(request: AuthContext, visit: Visit): Promise<string | undefined> {
  switch (request.method) {
    case "none":
      return visit.isOpenAccount(request.username) ? "" : undefined;
    case "password":
      // A request to change the password carries an object here.
      return typeof request.password === "string" ? request.password : undefined;
    case "keyboard-interactive":
      return new Promise((resolve) =>
        request.prompt([{ prompt: "password: ", echo: false }], (answers) =>
          resolve(Array.isArray(answers) ? answers[0] : undefined),
        ),
      );
    default:
      return undefined;
  }
}

export function authenticate(client: Connection, visit: Visit): void {
  let tries = 0;
  client.on("authentication", async (request) => {
    const password = await passwordIn(request, visit);
    if (password === undefined) return request.reject(METHODS);
    if (++tries <= LOGIN_TRIES && (await visit.logIn(request.username, password))) return request.accept();
    request.reject(METHODS);
    if (tries >= LOGIN_TRIES) visit.end();
  });
}
