import { sendLinkTraps, type LinkTrap, type TrapSender } from "@/lib/remote/snmp/traps";
import { sendSyslog, type SyslogMessage } from "@/lib/remote/syslog/client";
import { tftpGet, tftpPut } from "@/lib/remote/tftp/client";
import type { Peer } from "@/lib/remote/udp";
import { destinationFor, type Destination, type Service } from "@/lib/values/destinations";
import { DOTTED_QUAD } from "@/lib/values/ip";
import { refuse } from "@/lib/values/problem";
import type { Settings } from "../settings";

/** A server that answers slowly enough could otherwise hold a terminal for hours. */
const LONGEST_TRANSFER_MS = 5 * 60_000;

/**
 * The only way out for an emulated switch. It takes addresses as a configuration gives them, and sends to the allowed
 * destination that stands for each, or not at all.
 */
export class Gate {
  private readonly transfers = new Set<AbortController>();
  /** The destinations whose last send failed, so that a lasting fault is reported once. */
  private readonly failing = new WeakSet<Destination>();
  private sending: Promise<void> = Promise.resolve();

  constructor(
    private readonly settings: Settings,
    private readonly report: (message: string) => void,
  ) {}

  allowsAny(service: Service): boolean {
    return this.settings.current.destinations.some((each) => each.service === service);
  }

  syslog(address: string, messages: readonly SyslogMessage[]): void {
    this.post("syslog", address, undefined, (peer) => sendSyslog(peer, messages));
  }

  traps({ address, port }: Peer, sender: TrapSender, traps: readonly LinkTrap[]): void {
    this.post("trap", address, port, (peer) => sendLinkTraps(peer, sender, traps));
  }

  /** Refuses a host that is not allowed. */
  tftpServer(host: string): Peer {
    if (!DOTTED_QUAD.test(host)) refuse(`The emulator looks up no names. Give the IP address of ${host}.`);
    return (
      destinationFor(this.settings.current.destinations, "tftp", host) ??
      refuse(`${host} is not an allowed TFTP server. An administrator can allow it in the console's Settings.`)
    );
  }

  upload(host: string, file: string, bytes: Uint8Array): Promise<void> {
    return this.transfer((signal) => tftpPut(this.tftpServer(host), file, bytes, { signal }));
  }

  download(host: string, file: string): Promise<Uint8Array> {
    return this.transfer((signal) => tftpGet(this.tftpServer(host), file, { signal }));
  }

  /** Ends the transfers under way, and resolves once the waiting messages have left. */
  close(): Promise<void> {
    for (const transfer of this.transfers) transfer.abort();
    return this.sending;
  }

  private async transfer<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const controller = new AbortController();
    const limit = setTimeout(() => controller.abort(), LONGEST_TRANSFER_MS);
    this.transfers.add(controller);
    try {
      return await work(controller.signal);
    } finally {
      clearTimeout(limit);
      this.transfers.delete(controller);
    }
  }

  /** Messages leave in order, so that "link up" never overtakes "link down". Nobody waits for them. */
  private post(service: Service, address: string, port: number | undefined, send: (peer: Peer) => Promise<void>): void {
    const destination = destinationFor(this.settings.current.destinations, service, address, port);
    if (!destination) return;
    this.sending = this.sending.then(async () => {
      try {
        await send(destination);
        this.failing.delete(destination);
      } catch (error) {
        if (!this.failing.has(destination))
          this.report(`Cannot send ${service} messages to ${address}: ${(error as Error).message}`);
        this.failing.add(destination);
      }
    });
  }
}
