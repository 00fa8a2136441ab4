import { describeSize, LIMITS } from "@/lib/values/limits";
import { refuse } from "@/lib/values/problem";
import { socketTowards, type Peer } from "../udp";
import { Exchange, type Patience } from "./exchange";
import { BLOCK_BYTES, errorPacket, numberedPacket, OPCODES, requestPacket } from "./packets";

const TOO_LARGE = 3;

export interface TftpOptions extends Partial<Patience> {
  readonly maxBytes?: number;
}

const DEFAULTS = { retryMs: 1000, tries: 5, maxBytes: LIMITS.fileBytes };

const tooLarge = (maxBytes: number) => `The file is larger than the limit of ${describeSize(maxBytes)}.`;

async function transfer<T>(server: Peer, patience: Patience, work: (exchange: Exchange) => Promise<T>): Promise<T> {
  const socket = await socketTowards(server);
  try {
    return await work(new Exchange(socket, server, patience));
  } finally {
    socket.close();
  }
}

/** Fetches a file, in octet mode. Every failure is a refusal that names its cause. */
export function tftpGet(server: Peer, file: string, given: TftpOptions = {}): Promise<Buffer> {
  const options = { ...DEFAULTS, ...given };
  return transfer(server, options, async (exchange) => {
    const blocks: Buffer[] = [];
    let [packet, size] = [requestPacket(OPCODES.read, file), 0];
    for (;;) {
      const data = await exchange.ask(packet, OPCODES.data, blocks.length + 1);
      if ((size += data.length) > options.maxBytes) {
        await exchange.tell(errorPacket(TOO_LARGE, "File too large")).catch(() => undefined);
        refuse(tooLarge(options.maxBytes));
      }
      packet = numberedPacket(OPCODES.acknowledge, blocks.push(data));
      if (data.length < BLOCK_BYTES) break;
    }
    // The file is whole, whether or not the server hears so.
    await exchange.tell(packet).catch(() => undefined);
    return Buffer.concat(blocks);
  });
}

/** Resolves once the server has acknowledged the last block. */
export async function tftpPut(server: Peer, file: string, bytes: Uint8Array, given: TftpOptions = {}): Promise<void> {
  const options = { ...DEFAULTS, ...given };
  if (bytes.length > options.maxBytes) refuse(tooLarge(options.maxBytes));
  await transfer(server, options, async (exchange) => {
    await exchange.ask(requestPacket(OPCODES.write, file), OPCODES.acknowledge, 0);
    // A short block ends the file, so one that fills its last block is followed by an empty one.
    for (let block = 1, at = 0; at <= bytes.length; block++, at += BLOCK_BYTES) {
      const packet = numberedPacket(OPCODES.data, block, bytes.subarray(at, at + BLOCK_BYTES));
      await exchange.ask(packet, OPCODES.acknowledge, block);
    }
  });
}
