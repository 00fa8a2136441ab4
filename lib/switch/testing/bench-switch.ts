import type { User } from "@/lib/config/command";
import type { Config, License } from "@/lib/config/config";
import type { Supply } from "@/lib/config/view";
import type { ModelId } from "@/lib/hardware/models";
import { findRisks, type Finding } from "../checks";
import { compileDraft } from "../draft";
import type { Operation } from "../draft/edits";
import { runLines } from "../execute";
import { exportText } from "../export";
import { schema } from "../features";
import { plan } from "../plan";
import { newSwitch, type SwitchState } from "../state";

export const TEST_TIME = Date.UTC(2030, 0, 15, 12);

/** A switch on the test bench. Tests talk to it as they would at its prompt. */
export class BenchSwitch {
  state: SwitchState;
  now = TEST_TIME;
  user: User = { name: "admin", level: "admin" };
  supply: Supply | undefined;

  constructor(model: ModelId = "summit48si", script = "", license: License = "fullL3") {
    this.state = newSwitch("bench", schema.factory(model, license), this.now);
    this.run(script);
  }

  get config(): Config {
    return this.state.config;
  }

  /** Runs commands that must all be accepted, and returns what they print. Indents are dropped. */
  run(script: string): string {
    const { results, lines } = this.attempt(script);
    const refused = results.find((result) => !result.ok);
    if (refused) throw new Error(`Refused: ${lines[refused.line - 1]}\n${refused.output}`);
    return results
      .map((result) => result.output)
      .filter(Boolean)
      .join("\n");
  }

  /** Runs a command that must be refused, and returns what the terminal says. */
  refusal(script: string): string {
    const refused = this.attempt(script).results.find((result) => !result.ok);
    if (!refused) throw new Error(`Accepted: ${script}`);
    return refused.output;
  }

  findings(): Finding[] {
    return findRisks(this.config, this.user.level);
  }

  export(): string {
    return exportText(this.config);
  }

  /** The commands that lead from here to where `script` would. */
  planTo(script: string): string[] {
    const before = this.state;
    this.run(script);
    const after = this.config;
    this.state = before;
    return commandsBetween(before.config, after);
  }

  /** The commands for a form edit, which must have no fault. */
  planEdit(...operations: Operation[]): string[] {
    const draft = compileDraft(this.config, [{ id: "edit", label: "", operations }], () => this.config);
    if (draft.errors[0]) throw new Error(draft.errors[0].message);
    return draft.plan.steps.map((step) => step.text);
  }

  private attempt(script: string) {
    const lines = script.split("\n").map((line) => line.trim());
    const { state, results } = runLines(this.state, lines, { user: this.user, now: this.now, supply: this.supply });
    this.state = state;
    return { results, lines };
  }
}

export function commandsBetween(from: Config, to: Config): string[] {
  return plan(from, to).steps.map((step) => step.text);
}
