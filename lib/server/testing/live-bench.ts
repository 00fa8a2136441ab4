import { PATIENCE } from "@/lib/remote/device/line";
import { StandIn } from "@/lib/remote/testing/stand-in";
import type { ServerOptions } from "../server";
import { TestServer } from "./test-server";

/** A console with the stand-ins that it is connected to. */
export class LiveBench {
  readonly server = new TestServer();
  /** The console reads it as it waits, so a test that stalls can shorten the silence for as long as it needs. */
  readonly patience = { ...PATIENCE, settle: 20, block: 150, connect: 60_000 };
  private readonly devices: StandIn[] = [];

  async start(changes?: Partial<ServerOptions>): Promise<void> {
    await this.server.start({ patience: this.patience, ...changes });
  }

  async remove(): Promise<void> {
    await Promise.all(this.devices.map((device) => device.close()));
    await this.server.remove();
  }

  async standIn(config = "", habits: Partial<StandIn> = {}): Promise<StandIn> {
    const device = await Object.assign(new StandIn(config), { hasSessionPaging: true }, habits).listen();
    this.devices.push(device);
    return device;
  }

  /** Connects a new stand-in, and gives the ways to call the console about it. */
  async connect(config = "", habits: Partial<StandIn> = {}, settings = {}) {
    const device = await this.standIn(config, habits);
    const name = `real-${device.settings.port}`;
    await this.server.ok("POST live-switches", { name, ...device.settings, readEvery: 0, ...settings });
    return { device, ...this.about(name) };
  }

  about(name: string, server = this.server) {
    const within = (route: string) => route.replace(/ ?(\/.*)?$/, ` switches/${name}$1`);
    const call = (route: string, ...rest: [unknown?, Record<string, string>?]) => server.call(within(route), ...rest);
    const ok = (route: string, ...rest: [unknown?, Record<string, string>?]) => server.ok(within(route), ...rest);
    const send = (commands: string[], more = {}) => call("POST /batches", { commands, ...more });
    return { name, call, ok, send };
  }
}
