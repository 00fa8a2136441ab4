import { showStatus } from "../frames/status";
import { copyText } from "../ui/download";

/** The last command ends in a line break too, so that pasting runs it. */
export async function copyCommands(commands: readonly string[]): Promise<void> {
  await copyText(`${commands.join("\n")}\n`);
  showStatus("information", "The commands are on the clipboard.");
}
