// The server without its pages, which starts several times faster. `apiProcess` runs it.
import { parseArgs } from "node:util";
import { startServer } from "../server";

const text = { type: "string", default: "" } as const;
const { port, data, worker } = parseArgs({ options: { port: text, data: text, worker: text } }).values;

const server = await startServer({
  port: Number(port),
  host: "127.0.0.1",
  data,
  root: process.cwd(),
  adminPassword: process.env.BELVEDERE_ADMIN_PASSWORD,
  workerFile: () => worker,
  report: console.error,
});
console.log(server.url);
process.once("SIGTERM", () => void server.close().then(() => process.exit(0)));
