import { command, type Block } from "@/lib/config/command";
import { adjustment, check, feature, rule } from "@/lib/config/feature";
import { planner } from "@/lib/config/planning";
import { orRefuse } from "@/lib/values/problem";
import { sshServer } from "../management/config";
import { hasHostKey, keyText, sshHostKey } from "./config";

const pastedKey: Block = {
  secret: true,
  endsAtCommand: true,
  prompts: ["Paste the key, then an empty line: "],
  isComplete: (lines) => lines.at(-1)?.trim() === "",
  examples: [[""], ["bm90IGEgcmVhbCBrZXk+", "b25seSBhIHRlc3Q=", ""], ["YW5vdGhlciB0ZXN0IGtleQ", "save", ""]],
};

export const sshKeyFeature = feature({
  id: "ssh-key",
  title: "SSH2 host key",
  tables: [sshHostKey],
  parts: [
    command("configure ssh2 key", {
      help: "Has the switch generate its own SSH2 host key, in place of a pregenerated one.",
      run({ config }) {
        config.put(sshHostKey, { generate: true });
        return "The switch is to generate its own host key. The configuration holds this command, not the key.";
      },
    }),
    command("configure ssh2 key pregenerated", {
      help: "Sets an SSH2 host key that was made before. Its rows follow, up to an empty one.",
      block: () => pastedKey,
      run({ config, lines }) {
        const text = lines.join("\n").trim();
        if (text === "") return "No key was given, so nothing has changed.";
        config.put(sshHostKey, { pregenerated: orRefuse(keyText.parse(text, config)) });
      },
    }),
    command("unconfigure ssh2 key", {
      help: "Removes the SSH2 host key.",
      run: ({ config }) => config.put(sshHostKey, {}),
    }),
    // In a form, the newer of the two choices wins.
    adjustment(sshHostKey, (tx, before, after) => {
      if (!after?.generate || after.pregenerated === null) return;
      if (before?.generate) tx.update(sshHostKey, {}, { generate: false });
      else if (before?.pregenerated === after.pregenerated) tx.update(sshHostKey, {}, { pregenerated: null });
    }),
    rule(
      sshHostKey,
      ({ generate, pregenerated }) =>
        generate && pregenerated !== null && "The host key is either generated or pregenerated. Choose one.",
      "generate",
    ),
    check((config) => {
      if (!sshServer.get(config).enabled || hasHostKey(config)) return [];
      const reason = "A real switch accepts no SSH2 session until it has one.";
      return [{ severity: "medium", title: "SSH2 is on, but has no host key", reason, fix: ["configure ssh2 key"] }];
    }),
    planner(sshHostKey, {
      build(plan) {
        const { generate, pregenerated } = sshHostKey.get(plan.target);
        if (pregenerated !== null) plan.run(`configure ssh2 key pregenerated\n${pregenerated}\n`);
        else if (generate) plan.run("configure ssh2 key");
        else if (sshHostKey.find(plan.current)) plan.run("unconfigure ssh2 key");
      },
    }),
  ],
});
