/** The bytes of RFC 854. */
export const TELNET = { SE: 240, IP: 244, SB: 250, WILL: 251, WONT: 252, DO: 253, DONT: 254, IAC: 255 } as const;
export const OPTIONS = { echo: 1, suppressGoAhead: 3, windowSize: 31 } as const;

const { SE, IP, SB, WILL, WONT, DO, DONT, IAC } = TELNET;
const [NUL, CTRL_C, CR] = [0, 3, 13];

/** The options in use need five bytes. Whatever is longer than this is dropped. */
const MAX_SUBNEGOTIATION = 64;

/** An option that the other end has switched off this often stays off, or the two could toggle it for ever. */
const MAX_WITHDRAWALS = 3;

export interface WindowSize {
  readonly columns: number;
  readonly rows: number;
}

/** The options that one end wants. It refuses all others. */
export interface Role {
  /** Those that it performs. */
  readonly local: readonly number[];
  /** Those that the other end is to perform. */
  readonly remote: readonly number[];
  /** What it reports, if it performs `windowSize`. */
  readonly window?: WindowSize;
}

/** A switch echoes, takes a character at a time, and wants to know the window's size. */
export const SERVER: Role = { local: [OPTIONS.echo, OPTIONS.suppressGoAhead], remote: [OPTIONS.windowSize] };

export function clientRole(window: WindowSize): Role {
  return { local: [OPTIONS.windowSize], remote: [OPTIONS.echo, OPTIONS.suppressGoAhead], window };
}

export interface Decoded {
  /** CR NUL comes out as CR, and an interrupt as Ctrl-C. CR LF stays. */
  readonly text: string;
  /** To be sent to the other end, unless it is empty. */
  readonly reply: Uint8Array;
  readonly window?: WindowSize;
}

/** Text as it goes on the wire. UTF-8 never holds the byte IAC, so only a bare CR needs care. */
export function encodeText(text: string): Uint8Array {
  return Buffer.from(text.replaceAll(/\r(?!\n)/g, "\r\0"));
}

type State = "data" | "command" | "option" | "subnegotiation" | "subnegotiationCommand";

/** One end of a Telnet connection, without I/O. Its input may be cut anywhere. */
export class TelnetCodec {
  private state: State = "data";
  private verb = 0;
  private afterReturn = false;
  private parameters: number[] = [];
  private readonly utf8 = new TextDecoder("utf-8", { ignoreBOM: true });
  /** An option that is in neither map is off. */
  private readonly local = new Map<number, "asked" | "on">();
  private readonly remote = new Map<number, "asked" | "on">();
  private readonly withdrawals = new Map<number, number>();
  private reply: number[] = [];
  private window: WindowSize | undefined;

  constructor(private readonly role: Role) {}

  /** The opening requests. An end that only answers, as a client may, leaves this out. */
  start(): Uint8Array {
    const { local, remote } = this.role;
    for (const option of local) this.local.set(option, "asked");
    for (const option of remote) this.remote.set(option, "asked");
    return Uint8Array.from([
      ...local.flatMap((option) => [IAC, WILL, option]),
      ...remote.flatMap((option) => [IAC, DO, option]),
    ]);
  }

  decode(chunk: Uint8Array): Decoded {
    const data = new Uint8Array(chunk.length);
    let length = 0;
    this.reply = [];
    this.window = undefined;
    for (const byte of chunk) {
      const value = this.step(byte);
      if (value === undefined) continue;
      if (value !== NUL || !this.afterReturn) data[length++] = value;
      this.afterReturn = value === CR;
    }
    const text = this.utf8.decode(data.subarray(0, length), { stream: true });
    return { text, reply: Uint8Array.from(this.reply), window: this.window };
  }

  /** Gives the byte of data that this one completes, if any. */
  private step(byte: number): number | undefined {
    switch (this.state) {
      case "data":
        if (byte !== IAC) return byte;
        this.state = "command";
        return undefined;
      case "command":
        return this.command(byte);
      case "option":
        this.state = "data";
        this.negotiate(this.verb, byte);
        return undefined;
      case "subnegotiation":
        if (byte === IAC) this.state = "subnegotiationCommand";
        else this.collect(byte);
        return undefined;
      case "subnegotiationCommand":
        if (byte === SE) this.endSubnegotiation();
        if (byte !== IAC) return this.command(byte);
        this.state = "subnegotiation";
        this.collect(byte);
        return undefined;
    }
  }

  private command(byte: number): number | undefined {
    this.state = "data";
    if (byte === IAC) return IAC;
    if (byte === IP) return CTRL_C;
    if (byte === SB) [this.state, this.parameters] = ["subnegotiation", []];
    else if (byte >= WILL) [this.state, this.verb] = ["option", byte];
    return undefined;
  }

  /** As in RFC 1143, neither an answer nor a request for what already holds is answered, so there are no loops. */
  private negotiate(verb: number, option: number): void {
    const isLocal = verb === DO || verb === DONT;
    const [states, wanted] = isLocal ? [this.local, this.role.local] : [this.remote, this.role.remote];
    const [yes, no] = isLocal ? [WILL, WONT] : [DO, DONT];
    const state = states.get(option);
    const withdrawals = this.withdrawals.get(option) ?? 0;
    if (verb === DONT || verb === WONT) {
      states.delete(option);
      if (state !== "on") return;
      this.reply.push(IAC, no, option);
      this.withdrawals.set(option, withdrawals + 1);
    } else if (!wanted.includes(option) || withdrawals >= MAX_WITHDRAWALS) this.reply.push(IAC, no, option);
    else if (state !== "on") {
      if (state === undefined) this.reply.push(IAC, yes, option);
      states.set(option, "on");
      if (isLocal && option === OPTIONS.windowSize) this.reportWindow();
    }
  }

  private reportWindow(): void {
    const { columns = 0, rows = 0 } = this.role.window ?? {};
    const bytes = [columns >> 8, columns & 0xff, rows >> 8, rows & 0xff];
    const escaped = bytes.flatMap((byte) => (byte === IAC ? [IAC, IAC] : [byte]));
    this.reply.push(IAC, SB, OPTIONS.windowSize, ...escaped, IAC, SE);
  }

  private collect(byte: number): void {
    if (this.parameters.length < MAX_SUBNEGOTIATION) this.parameters.push(byte);
  }

  private endSubnegotiation(): void {
    const [option, ...size] = this.parameters;
    if (option !== OPTIONS.windowSize || size.length !== 4) return;
    const bytes = Buffer.from(size);
    this.window = { columns: bytes.readUInt16BE(0), rows: bytes.readUInt16BE(2) };
  }
}
