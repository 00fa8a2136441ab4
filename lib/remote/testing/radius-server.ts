import radius from "radius";
import { UdpServer } from "./udp";

export const RADIUS_SECRET = "hidden-shared-secret";

/** A scripted RADIUS server. It knows each user's password and Service-Type, and rejects anybody else. */
export class RadiusStandIn extends UdpServer {
  users: Record<string, { password: string; serviceType?: number }> = {};
  isSilent = false;

  override onPacket: UdpServer["onPacket"] = (packet, from) => {
    if (!this.isSilent) this.send(this.answerTo(packet), from);
  };

  answerTo(request: Buffer, secret = RADIUS_SECRET): Buffer {
    const packet = radius.decode({ packet: request, secret: RADIUS_SECRET });
    const user = this.users[packet.attributes["User-Name"]];
    const isKnown = user !== undefined && user.password === packet.attributes["User-Password"];
    const attributes = isKnown && user.serviceType ? [["Service-Type", user.serviceType]] : [];
    return radius.encode_response({ packet, secret, attributes, code: isKnown ? "Access-Accept" : "Access-Reject" });
  }

  /** How the console's settings name it. Only a silent one is ever waited for to the end. */
  get settings() {
    return { address: "127.0.0.1", port: this.port, secret: RADIUS_SECRET, timeout: this.isSilent ? 0.1 : 30 };
  }
}
