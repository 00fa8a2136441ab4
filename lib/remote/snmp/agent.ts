import { createSocket, type RemoteInfo } from "node:dgram";
import snmp from "net-snmp";
import type { View } from "@/lib/config/view";
import { grantedAccess } from "@/lib/features/snmp/agent";
import { snmp as snmpSettings } from "@/lib/features/snmp/config";
import { profileAddress } from "../addresses";
import type { Address, Listener } from "../listener";
import { bindOrClose, socketTypeFor } from "../udp";
import { answer, refusal } from "./answer";
import { decodeRequest, encodeResponse, type Request, type Response } from "./message";
import { switchMib } from "./mib";
import type { MessageCounts } from "./mib/system";
import { Walks } from "./walks";

export interface AgentOptions extends Address {
  /** The switch as it is now, or nothing while it is not to answer. */
  view(): View | undefined;
  report(message: string): void;
}

/** A client that has no IPv4 address is matched as the one that is nobody's. */
const clientAddress = ({ address }: RemoteInfo) => profileAddress(address) ?? "0.0.0.0";

class Agent {
  readonly walks = new Walks();
  private readonly counts: MessageCounts = { received: 0, sent: 0, badVersions: 0, badCommunities: 0, malformed: 0 };

  constructor(private readonly options: AgentOptions) {}

  reply(datagram: Buffer, client: RemoteInfo): Buffer | undefined {
    const view = this.options.view();
    if (!view || !snmpSettings.get(view.config).access) return undefined;
    const request = this.admit(view, datagram, client);
    const response = request && this.respond(view, request, client);
    if (!response) return undefined;
    this.counts.sent++;
    return encodeResponse(request, response);
  }

  private admit({ config }: View, datagram: Buffer, client: RemoteInfo): Request | undefined {
    const { counts } = this;
    const request = decodeRequest(datagram);
    counts.received++;
    if (request === "malformed") counts.malformed++;
    else if (request === "other version") counts.badVersions++;
    else if (grantedAccess(config, request.community.toString(), clientAddress(client))) return request;
    else counts.badCommunities++;
    return undefined;
  }

  private respond(view: View, request: Request, { address, port }: RemoteInfo): Response | undefined {
    try {
      const fresh = () => switchMib(view, this.counts);
      return this.walks.serve(`${address} ${port}`, request, fresh, (mib) => answer(mib, request));
    } catch (error) {
      this.options.report(`The SNMP agent of ${view.name} could not answer: ${String(error)}`);
      return refusal(request, snmp.ErrorStatus.GeneralError, 1);
    }
  }
}

/** A read-only SNMP v1 and v2c agent for one emulated switch. Rejects if the port cannot be had. */
export async function listenSnmp(options: AgentOptions): Promise<Listener> {
  const agent = new Agent(options);
  const socket = createSocket(socketTypeFor(options.host));
  const report = (error: unknown) => options.report(`The SNMP agent on port ${options.port}: ${String(error)}`);
  socket.on("message", (datagram, client) => {
    try {
      const reply = agent.reply(datagram, client);
      // A reply that cannot be sent is a lost datagram: the manager asks again.
      if (reply) socket.send(reply, client.port, client.address, () => undefined);
    } catch (error) {
      report(error);
    }
  });
  await bindOrClose(socket, options.port, options.host);
  socket.on("error", report);
  return {
    port: socket.address().port,
    close() {
      agent.walks.forgetAll();
      return new Promise((resolve) => socket.close(resolve));
    },
  };
}
