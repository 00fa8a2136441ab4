/** How often a switch has changed sides in one election. */
export interface Transitions {
  readonly toMaster: number;
  readonly toStandby: number;
}

export const NO_TRANSITIONS: Transitions = { toMaster: 0, toStandby: 0 };
