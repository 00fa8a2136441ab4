import { host } from "@/lib/cli/address-types";
import { flag, refined, text } from "@/lib/cli/basic-types";
import { action, maybe, type ActionContext, type Transfer } from "@/lib/config/command";
import { group } from "@/lib/config/feature";
import { refuse } from "@/lib/values/problem";
import { count } from "@/lib/values/wording";
import { restart } from "../boot/restart";

const NO_CONSOLE =
  "TFTP goes only to a server that an administrator has allowed in the console's settings, and there is no console here.";

const args = {
  // Otherwise a timed download with a bad time would pass for a download from a host of that name.
  host: refined(host, (name) => /^(every|cancel)$/i.test(name) && "Give the TFTP server's IP address."),
  file: { ...text(128, 1), label: "filename" },
};

/** The bytes that were transferred. On a command's first run it asks for the transfer, and gives nothing. */
function transferred(context: ActionContext, request: () => Transfer): Uint8Array | undefined {
  const stage = context.transfer ?? refuse(NO_CONSOLE);
  if (stage !== "request") return "failure" in stage ? refuse(stage.failure) : stage.bytes;
  context.effect(request());
  context.print("Nothing has been transferred.");
  return undefined;
}

function logDone(context: ActionContext, what: string): void {
  context.writeLog({ severity: "notice", subsystem: "SYST", message: `${what} by ${context.user.name}` });
}

export const transferCommands = group(
  action("upload configuration <host> <file>", {
    help: "Writes the running configuration, with its secrets, to a TFTP server that the console allows.",
    args,
    run(context, { host, file }) {
      const bytes = transferred(context, () => ({ kind: "upload", host, file, text: context.exportText(false) }));
      if (!bytes) return;
      logDone(context, `Configuration uploaded to ${file} on ${host}`);
      context.print(`Uploaded ${count(bytes.length, "byte")} to ${file} on ${host}.`);
    },
  }),
  action("download configuration <host> <file> {<incremental>}", {
    help: "Replaces the running configuration with a file from a TFTP server that the console allows, and reboots. With incremental, runs the file's commands at once instead. A file with an error changes nothing.",
    args: { ...args, incremental: maybe(flag("incremental")) },
    confirm: (_, { incremental }) =>
      incremental ? undefined : "This replaces the whole running configuration and reboots the switch. Go on? (y/n)",
    run(context, { host, file, incremental = false }) {
      const bytes = transferred(context, () => ({ kind: "download", host, file }));
      if (!bytes) return;
      context.print(`Downloaded ${count(bytes.length, "byte")} from ${file} on ${host}.`);
      const { saves } = context.applyFile(bytes, incremental);
      if (!incremental) {
        restart(context, "a downloaded configuration");
        context.print("Rebooted with the downloaded configuration.");
      }
      logDone(context, `${incremental ? "Incremental" : "Complete"} configuration downloaded from ${file} on ${host}`);
      for (const save of saves) save();
      if (saves.length === 0) context.print('Use "save" to keep it over a reboot.');
    },
  }),
);
