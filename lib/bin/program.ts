import { isIP } from "node:net";
import { Command, InvalidArgumentError, Option } from "commander";
import { findModel, MODEL_IDS } from "@/lib/hardware/models";
import { version } from "@/package.json";
import { check, exportFile, planFiles, run } from "./file-commands";

const CONFIGURATION = "a configuration, a terminal log, a rancid or Oxidized backup, or a JSON export";

function modelOption(): Option {
  return new Option("--model <id>", "the switch model; taken from the file's header when absent").argParser((name) => {
    const model = findModel(name);
    if (!model) throw new InvalidArgumentError(`Choose one of: ${MODEL_IDS.join(", ")}.`);
    return model;
  });
}

function dataOption(): Option {
  return new Option("--data <folder>", "where the database is kept").default("data");
}

function tcpPort(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError("Give a number from 0 to 65535.");
  return Number(text);
}

function ipList(text: string): string[] {
  const addresses = text.split(",");
  if (!addresses.every(isIP)) throw new InvalidArgumentError("Give IP addresses, with commas between them.");
  return addresses;
}

/** Makes a command's result the exit code. */
function exiting<Args extends unknown[]>(handler: (...args: Args) => number): (...args: Args) => void {
  return (...args) => {
    process.exitCode = handler(...args);
  };
}

/** The commands and their options. Its help texts are also docs/cli.md. */
export const program = new Command("belvedere")
  .description(
    "A console and emulator for ExtremeWare switches. A file named - is standard input. Results go to standard output, " +
      "and messages to standard error. The exit code is 0 when all is well, 1 when the input has faults, and 2 for " +
      "wrong usage, which includes a file that cannot be opened and a missing model.",
  )
  .version(version)
  .exitOverride();

program
  .command("serve")
  .description("run the console")
  .option("--port <number>", "the port to listen on", tcpPort, 8080)
  .option("--host <address>", "the address to listen on", "127.0.0.1")
  .addOption(dataOption())
  .option("--key-file <file>", "the key that encrypts stored credentials (default: secret.key in the data folder)")
  .option("--cert <file>", "serve HTTPS with this PEM certificate, followed by any intermediate ones")
  .option("--key <file>", "the certificate's private key")
  .option("--trust-proxy [addresses]", "believe X-Forwarded-For from these addresses (default: this machine)", ipList)
  .option("--local-sign-in", "ask no RADIUS server, so that local operators can sign in")
  .option("--dev", "reload pages as their source changes")
  .action(async (options) => {
    // Only this command loads Next, and only it and the next two the database.
    const { serve } = await import("./serve");
    await serve(options);
  });

program
  .command("backup")
  .description("copy the database to a new file, also while the console runs")
  .argument("<file>", "the backup to write")
  .addOption(dataOption())
  .action(async (file, options) => (await import("./backup")).backUpFolder(file, options));

program
  .command("restore")
  .description("put a backup in place of the database, which is kept. Stop the console first")
  .argument("<file>", "the backup to read")
  .addOption(dataOption())
  .action(async (file, options) => (await import("./backup")).restoreFolder(file, options));

program
  .command("run")
  .description("run each file as admin on its own fresh switch, going on after a refused line")
  .argument("<file...>", "switch commands, one on a line")
  .addOption(modelOption())
  .option("--from <config>", "load this configuration first")
  .option("--json", "print one JSON line for each file")
  .action(exiting(run));

program
  .command("check")
  .description("read a configuration as import does, and report what is applied, kept and wrong")
  .argument("<file>", CONFIGURATION)
  .addOption(modelOption())
  .option("--json", "print the report as JSON")
  .action(exiting(check));

program
  .command("export")
  .description("print a configuration normalised")
  .argument("<file>", CONFIGURATION)
  .addOption(modelOption())
  .addOption(new Option("--format <format>", "how to write it").choices(["extremeware", "json"]).default("extremeware"))
  .option("--detail", "write defaults too")
  .option("--redact", "hide passwords, keys and communities")
  .option("--reorder", "if the commands work only in another order, read them in that order")
  .action(exiting(exportFile));

program
  .command("plan")
  .description("print the commands that turn one configuration into another")
  .argument("<from>", "the configuration that the switch has")
  .argument("<to>", "the configuration that it should have")
  .addOption(modelOption())
  .action(exiting(planFiles));

program
  .command("trace")
  .description("follow one packet through a lab file, from host to host")
  .argument("<lab>", "a lab file")
  .argument("<from>", "a host or a switch")
  .argument("<to>", "a host or an IP address")
  .addOption(
    new Option("--protocol <name>", "what to send: an echo request, a SYN or a datagram")
      .choices(["icmp", "tcp", "udp"])
      .default("icmp"),
  )
  .option("--port <number>", "the TCP or UDP destination port", tcpPort)
  .option("--json", "print the trace as JSON")
  .action(async (lab, from, to, options) => {
    const { traceFile } = await import("./trace");
    traceFile(lab, from, to, options);
  });
