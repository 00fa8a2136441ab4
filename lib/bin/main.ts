import { CommanderError } from "commander";
import { Refusal } from "@/lib/values/problem";
import { printable } from "@/lib/values/text";
import { UsageError } from "./files";
import { program } from "./program";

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
