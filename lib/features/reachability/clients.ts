import { host } from "@/lib/cli/address-types";
import { flag, integer, oneOf, onOff, shaped, text } from "@/lib/cli/basic-types";
import type { ValueType } from "@/lib/cli/value-type";
import { action, maybe } from "@/lib/config/command";
import { group } from "@/lib/config/feature";
import type { View } from "@/lib/config/view";
import { Problem } from "@/lib/values/problem";
import { lookUp, unknownHost } from "./names";
import { prober } from "./probe";

const SSH_PORT = 22;

const OPTIONS = ["cipher", "port", "compression", "user", "debug"];

function parseLogin(typed: string): string | Problem {
  // Any words can follow the host, so an option would otherwise pass for a host with a remote command.
  const option = OPTIONS.find((word) => word.startsWith(typed.toLowerCase()));
  if (option) return new Problem(`"${typed}" reads as the option ${option}. For a host, write user@${typed}.`);
  return host.parse(typed.replace(/^[^@]+@ ?/, ""), undefined);
}

/** `host` or `user@host`, read as the host: no session opens, so nobody logs in. */
const login: ValueType<string> = {
  ...shaped("{user@}host", parseLogin, ["admin@192.0.2.7"]),
  width: (tokens, at) => (tokens[at]?.text.endsWith("@") && tokens[at + 1] ? 2 : 1),
};

/** `user@host:file`, also read as the host. */
const remoteFile = shaped(
  "user@host:file",
  (typed) => {
    const name = /^[^@]+@([^:]+):./.exec(typed)?.[1];
    if (name) return host.parse(name, undefined);
    return new Problem(`"${typed}" is not a remote file. Write one such as admin@192.0.2.7:switch.cfg.`);
  },
  ["admin@192.0.2.7:switch.cfg"],
);

const restOfLine: ValueType<string> = {
  ...shaped("remote command", (typed) => typed, ["uptime"]),
  width: (tokens, at) => Math.max(1, tokens.length - at),
};

/** Tries the TCP handshake in the lab. `undone` says what has not happened, as the lab has no sessions or files. */
function connect(view: View, target: string, port: number, undone: string): string {
  const destination = lookUp(view, target);
  if (!destination) return `${unknownHost(target)} ${undone}`;
  const result = view.read(prober).send({ kind: "connect", destination, port, payload: 0 });
  if (result.answer !== "reply") return `Cannot connect to ${destination} port ${port}: ${result.reason}. ${undone}`;
  return `TCP port ${port} of ${destination} can be reached, but the lab carries no SSH2 sessions. ${undone}`;
}

const options = {
  cipher: maybe(oneOf("3des", "blowfish")),
  port: maybe(integer(1, 65535)),
  debug: maybe(integer(0, 99)),
};
const SCP = "scp2 {cipher <cipher>} {port <port>} {debug <debug>}";

export const clientCommands = group(
  action(
    "ssh2 {cipher <cipher>} {port <port>} {compression <compression>} {user <user>} {debug <debug>} <target> {<remote>}",
    {
      help: "Tests whether an SSH2 connection would get through the lab and back. No remote command is run.",
      args: {
        ...options,
        compression: maybe(onOff),
        user: maybe(text(32, 1)),
        target: login,
        remote: maybe(restOfLine),
      },
      run: (view, { target, port = SSH_PORT }) => connect(view, target, port, "No command was run."),
    },
  ),
  action(
    [`${SCP} <target> [configuration {<incremental>} | image <area> | bootrom]`, `${SCP} configuration <target>`],
    {
      help: "Tests whether an SCP2 connection would get through the lab and back. No file is copied.",
      args: {
        ...options,
        target: remoteFile,
        incremental: maybe(flag("incremental")),
        area: maybe(oneOf("primary", "secondary")),
      },
      run: (view, { target, port = SSH_PORT }) => connect(view, target, port, "No file was copied."),
    },
  ),
);
