import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fuzz } from "@/lib/switch/testing/fuzz";
import { clientRole, encodeText, OPTIONS, SERVER, TELNET, TelnetCodec } from "./codec";

const { IAC, WILL, WONT, DO, DONT, SB, SE, IP } = TELNET;
const { echo, suppressGoAhead, windowSize } = OPTIONS;
const TERMINAL_TYPE = 24;

const bytes = (...parts) => Uint8Array.from(parts.flatMap((part) => (part.length ? [...Buffer.from(part)] : part)));

function feed(codec, chunks) {
  const decoded = chunks.map((chunk) => codec.decode(chunk));
  return {
    text: decoded.map((each) => each.text).join(""),
    reply: decoded.flatMap((each) => [...each.reply]),
    window: decoded.findLast((each) => each.window)?.window,
  };
}

function serverGets(...parts) {
  const codec = new TelnetCodec(SERVER);
  codec.start();
  return feed(codec, [bytes(...parts)]);
}

describe("data", () => {
  it.each([
    [["a\r", 0, "b\r\nc"], "a\rb\r\nc"],
    [["zü", IAC, 241, "rich"], "zürich"],
    [["a", IAC, IAC, "b"], "a\uFFFDb"],
    [[IAC, IP], "\x03"],
    [[IAC, SB, TERMINAL_TYPE, "x".repeat(100_000), IAC, SE, "ok"], "ok"],
  ])("is decoded (%#)", (parts, text) => expect(serverGets(...parts).text).toBe(text));

  it("is sent with NUL after a bare CR", () => expect([...encodeText("\ra\r\n")]).toEqual([13, 0, 97, 13, 10]));
});

describe("negotiation", () => {
  it("opens with echo, character mode and a request for the window", () =>
    expect([...new TelnetCodec(SERVER).start()]).toEqual([
      IAC,
      WILL,
      echo,
      IAC,
      WILL,
      suppressGoAhead,
      IAC,
      DO,
      windowSize,
    ]));

  it.each([
    ["an agreement, however often", [IAC, DO, echo, IAC, DO, echo], []],
    ["a refusal", [IAC, DONT, echo, IAC, WONT, windowSize, IAC, WONT, TERMINAL_TYPE], []],
    ["an unknown offer", [IAC, WILL, TERMINAL_TYPE], [IAC, DONT, TERMINAL_TYPE]],
    ["an unknown request", [IAC, DO, 34], [IAC, WONT, 34]],
    ["a change of mind", [IAC, DO, echo, IAC, DONT, echo, IAC, DONT, echo], [IAC, WONT, echo]],
  ])("answers %s", (_, parts, reply) => expect(serverGets(...parts).reply).toEqual(reply));

  it("carries a client's window, even one that holds the byte IAC", () => {
    const window = { columns: 255, rows: 300 };
    const [server, client] = [new TelnetCodec(SERVER), new TelnetCodec(clientRole(window))];
    expect(feed(server, [client.decode(server.start()).reply])).toEqual({ text: "", reply: [], window });
  });

  it("ignores a window of the wrong length", () =>
    expect(serverGets(IAC, SB, windowSize, 0, 80, IAC, SE).window).toBeUndefined());
});

describe("any stream of bytes", () => {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 6 }),
    fc.constantFrom(IAC, SB, SE, 13, 10, 0).map((byte) => bytes(byte)),
    fc.tuple(fc.constantFrom(WILL, WONT, DO, DONT), fc.constantFrom(1, 3, 24, 31)).map((pair) => bytes(IAC, ...pair)),
    fc.uint8Array({ minLength: 3, maxLength: 5 }).map((size) => bytes(IAC, SB, windowSize, ...size, IAC, SE)),
  );
  const stream = fc.array(piece, { maxLength: 60, size: "max" }).map((pieces) => Buffer.concat(pieces));

  it("means the same wherever it is cut", () => {
    fuzz(500, stream, (whole) => {
      const singly = [...whole].map((byte) => bytes(byte));
      expect(feed(new TelnetCodec(SERVER), singly)).toEqual(feed(new TelnetCodec(SERVER), [whole]));
    });
  });

  it("never sets two ends negotiating for ever", () => {
    fuzz(500, stream, (whole) => {
      const [server, client] = [new TelnetCodec(SERVER), new TelnetCodec(clientRole({ columns: 80, rows: 24 }))];
      let toClient = Buffer.concat([server.start(), server.decode(whole).reply]);
      // Whatever the stream left unfinished ends here.
      server.decode(bytes("xx", IAC, SE));
      for (let round = 0; round < 8; round++) toClient = server.decode(client.decode(toClient).reply).reply;
      expect(toClient).toHaveLength(0);
    });
  });
});
