import { startServer, type RunningServer, type ServerOptions } from "../server";
import { ApiClient, PASSWORD } from "./api-client";
import { bundleWorker } from "./worker-bundle";

export { PASSWORD };

/** The API on loopback, without the pages, on a data folder of its own. */
export class TestServer extends ApiClient {
  readonly reports: string[] = [];
  private running: RunningServer | undefined;

  get url(): string {
    return this.running?.url ?? "";
  }

  get setupToken(): string | undefined {
    return this.running?.setupToken;
  }

  options(changes: Partial<ServerOptions> = {}): ServerOptions {
    const report = (message: string) => this.reports.push(message);
    return {
      port: 0,
      host: "127.0.0.1",
      data: this.data,
      root: process.cwd(),
      adminPassword: PASSWORD,
      workerFile: bundleWorker,
      report,
      ...changes,
    };
  }

  async start(changes?: Partial<ServerOptions>): Promise<this> {
    this.running = await startServer(this.options(changes));
    if (!this.setupToken) this.admin = await this.signIn("admin");
    return this;
  }

  async stop(): Promise<void> {
    await this.running?.close();
    this.running = undefined;
  }
}
