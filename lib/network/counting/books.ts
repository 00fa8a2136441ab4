import type { Network } from "../network";
import { routingIn } from "../routing/tables";
import { allocationIn } from "../traffic/allocation";
import { flowStreamsIn } from "../traffic/flow-streams";
import { walkSomeFlows } from "../traffic/flows";
import { loadsIn } from "../traffic/loads";
import { Accounts } from "./accounts";
import { Recollection } from "./recollection";

const FLOWS_IN_A_STEP = 250;

/**
 * What is remembered as one network gives way to the next. That takes every flow's walk, which the change itself need
 * not wait for. So it is done in steps, or all at once when someone looks, and the figures are the same either way.
 */
export class Books {
  private readonly kept = { accounts: new Accounts(), recollection: new Recollection() };
  private steps: Iterator<void> | undefined;

  get accounts(): Accounts {
    return this.upToDate().accounts;
  }

  get recollection(): Recollection {
    return this.upToDate().recollection;
  }

  get isBehind(): boolean {
    return this.steps !== undefined;
  }

  turn(before: Network, after: Network, now: number): void {
    this.upToDate();
    this.steps = this.takeOver(before, after, now);
  }

  step(): void {
    const { steps } = this;
    // A step that throws is not tried again.
    this.steps = undefined;
    if (steps && !steps.next().done) this.steps = steps;
  }

  private upToDate() {
    while (this.isBehind) this.step();
    return this.kept;
  }

  private *takeOver(before: Network, after: Network, now: number): Generator<void> {
    for (const device of after.plant.devices.values()) yield void routingIn(after).inUse(device);
    while (walkSomeFlows(after, FLOWS_IN_A_STEP)) yield;
    for (const workOut of [flowStreamsIn, allocationIn, loadsIn]) yield void workOut(after);
    this.kept.accounts.adopt(after, now);
    this.kept.recollection.turn(before, after, now);
  }
}
