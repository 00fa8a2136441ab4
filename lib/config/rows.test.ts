import fc from "fast-check";
import { expect, it } from "vitest";
import { integer } from "@/lib/cli/basic-types";
import { changedKeys, rowsOf, sameConfig } from "./config";
import { required } from "./field";
import { Schema } from "./schema";
import { entries } from "./table";
import { Transaction } from "./transaction";

const number = integer(0, 99);
const things = entries("things", {
  noun: "thing",
  key: { id: required(number, "ID") },
  fields: { size: required(number, "Size") },
  factory: () => Array.from({ length: 30 }, (_, id) => ({ id, size: id % 5 })),
});
const bySize = things.index(({ size }) => [`${size}`, size > 2 ? "large" : "small"]);
const spanOf = ({ size }) => Array.from({ length: 20 + size * 10 }, (_, index) => `${(index * (1 + (size % 2))) % 55}`);
const bySpan = things.index(spanOf, "size");
const schema = new Schema([{ id: "things", title: "Things", tables: [things], parts: [] }]);

const ids = (rows) => [...rows].map((row) => row.id).sort((a, b) => a - b);

function expectToHold(config, model) {
  expect(new Map(rowsOf(config, things.id))).toEqual(model);
  expect(things.size(config)).toBe(model.size);
  const rows = [...model.values()];
  expect(things.rows(config).map((row) => row.id)).toEqual(ids(rows));
  expect(ids(bySize.find(config, "1"))).toEqual(ids(rows.filter(({ size }) => size === 1)));
  expect(bySize.count(config, "large")).toBe(rows.filter(({ size }) => size > 2).length);
  for (const term of ["1", "22", "45"])
    expect(bySpan.count(config, term)).toBe(rows.filter((row) => spanOf(row).includes(term)).length);
}

it("keeps every version, its indexes and its differences as plain maps would, however history branches", () => {
  const write = fc.record({ id: fc.nat(40), size: fc.option(fc.nat(4)), isUndone: fc.boolean(), look: fc.nat() });
  const batch = fc.record({ from: fc.nat(), writes: fc.array(write, { maxLength: 25 }) });
  const property = fc.property(fc.array(batch, { minLength: 5, maxLength: 25 }), (batches) => {
    const factory = schema.factory("summit48si");
    const versions = [{ config: factory, model: new Map(rowsOf(factory, things.id)) }];
    for (const { from, writes } of batches) {
      const start = versions.at(from % 2 === 0 ? -1 : from % versions.length);
      const [tx, model] = [new Transaction(start.config, schema), new Map(start.model)];
      for (const { id, size, isUndone, look } of writes) {
        const [mark, row] = [tx.journal.length, size === null ? undefined : { id, size }];
        tx.write(things, `${id}`, row);
        if (isUndone) tx.rollBack(mark);
        else if (row) model.set(`${id}`, row);
        else model.delete(`${id}`);
        const seen = look % 2 === 0 ? { config: tx, model } : versions[look % versions.length];
        expectToHold(seen.config, seen.model);
      }
      const config = tx.snapshot();
      for (const other of versions) {
        const keys = [...new Set([...model.keys(), ...other.model.keys()])];
        const differing = keys.filter((key) => model.get(key)?.size !== other.model.get(key)?.size);
        expect(changedKeys(config, other.config, things.id).sort()).toEqual(differing.sort());
        expect(sameConfig(other.config, config)).toBe(differing.length === 0);
      }
      versions.push({ config, model });
    }
    for (const { config, model } of versions) expectToHold(config, model);
  });
  fc.assert(property, { seed: 2026, numRuns: 30 });
});
