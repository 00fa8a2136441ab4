/** Looks up a name that a user chose. A plain lookup would find something under `constructor` in every record. */
export function own<T>(record: Readonly<Partial<Record<string, T>>> | undefined, name: string): T | undefined {
  return record && Object.hasOwn(record, name) ? record[name] : undefined;
}
