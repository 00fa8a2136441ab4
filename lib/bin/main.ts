import { isIP } from "node:net";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { findModel, MODEL_IDS } from "@/lib/hardware/models";
import { Refusal } from "@/lib/values/problem";
import { printable } from "@/lib/values/text";
import { version } from "@/package.json";
import { check, exportFile, planFiles, run } from "./file-commands";
import { UsageError } from "./files";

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

const program = new Command("belvedere")
  .description("A console and emulator for ExtremeWare switches. A file named - is standard input.")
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
  .argument("<file>")
  .addOption(dataOption())
  .action(async (file, options) => (await import("./backup")).backUpFolder(file, options));

program
  .command("restore")
  .description("put a backup in place of the database, which is kept. Stop the console first")
  .argument("<file>")
  .addOption(dataOption())
  .action(async (file, options) => (await import("./backup")).restoreFolder(file, options));

program
  .command("run")
  .description("run each file as admin on its own fresh switch, going on after a refused line")
  .argument("<file...>")
  .addOption(modelOption())
  .option("--from <config>", "load this configuration first")
  .option("--json", "print one JSON line for each file")
  .action(exiting(run));

program
  .command("check")
  .description("read a configuration as import does, and report what is applied, kept and wrong")
  .argument("<file>")
  .addOption(modelOption())
  .option("--json", "print the report as JSON")
  .action(exiting(check));

program
  .command("export")
  .description("print a configuration normalised")
  .argument("<file>")
  .addOption(modelOption())
  .addOption(new Option("--format <format>", "how to write it").choices(["extremeware", "json"]).default("extremeware"))
  .option("--detail", "write defaults too")
  .option("--redact", "hide passwords, keys and communities")
  .option("--reorder", "if the commands work only in another order, read them in that order")
  .action(exiting(exportFile));

program
  .command("plan")
  .description("print the commands that turn one configuration into another")
  .argument("<from>")
  .argument("<to>")
  .addOption(modelOption())
  .action(exiting(planFiles));

program
  .command("trace")
  .description("follow one packet through a lab file, from host to host")
  .argument("<lab>")
  .argument("<from>", "a host or a switch")
  .argument("<to>", "a host or an IP address")
  .addOption(new Option("--protocol <name>", "tcp sends a SYN").choices(["icmp", "tcp", "udp"]).default("icmp"))
  .option("--port <number>", "the TCP or UDP destination port", tcpPort)
  .option("--json", "print the trace as JSON")
  .action(async (lab, from, to, options) => {
    const { traceFile } = await import("./trace");
    traceFile(lab, from, to, options);
  });

// A reader such as `head` may stop listening early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else if (error instanceof UsageError || error instanceof Refusal) {
    process.stderr.write(`belvedere: ${printable(error.message)}\n`);
    process.exitCode = error instanceof UsageError ? 2 : 1;
  } else throw error;
});
