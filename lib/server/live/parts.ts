import type { Fleet } from "../fleet";
import type { Vault } from "../vault";
import type { Contact } from "./contact";
import type { Journals } from "./journal";
import type { Lifeline } from "./lifeline";
import type { Records } from "./records";

/** What the work on live switches shares. */
export interface Parts {
  readonly fleet: Fleet;
  readonly vault: Vault;
  readonly records: Records;
  readonly journals: Journals;
  readonly contact: Contact;
  report(message: string): void;
}

export function lifelineOf({ contact, records }: Parts, id: number): Lifeline {
  const { transport, username } = contact.connection(id);
  return { transport, username, ...records.status(id).ends };
}

/** Brings the twin up to date. A change that was made elsewhere becomes a revision. */
export function readSwitch({ contact }: Parts, id: number, author: string) {
  return contact.inTurn(id, () =>
    contact.visit(id, async (session) => contact.record(id, session, await contact.snapshot(id, session), { author })),
  );
}
