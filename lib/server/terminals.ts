import type { Session } from "@/lib/features/terminal/sessions";

interface Open {
  readonly switchId: number;
  readonly session: Session;
  end(): void;
}

/** The open terminals, for `show session` and `clear session`. */
export class Terminals {
  private readonly open = new Set<Open>();
  private nextId = 1;

  /** Returns what to call once it has closed. */
  add(switchId: number, session: Omit<Session, "id">, end: () => void): () => void {
    const entry = { switchId, session: { ...session, id: this.nextId++ }, end };
    this.open.add(entry);
    return () => this.open.delete(entry);
  }

  on(switchId: number): Session[] {
    return [...this.open].filter((each) => each.switchId === switchId).map((each) => each.session);
  }

  end(switchId: number, sessionId: number): void {
    for (const each of this.open) if (each.switchId === switchId && each.session.id === sessionId) each.end();
  }
}
