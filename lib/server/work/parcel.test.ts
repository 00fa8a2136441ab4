import fc from "fast-check";
import { expect, it } from "vitest";
import { Courier } from "./parcel";

async function roundTrip(value, change = (copy) => copy) {
  const [here, there] = [new Courier(), new Courier()];
  const copy = await there.unpack(structuredClone(await here.pack(value)));
  return { copy, back: await here.unpack(structuredClone(await there.pack(change(copy)))) };
}

it("carries any plain data", async () => {
  const data = fc.anything({ withSet: true, withBigInt: true });
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(fc.string(), data)), async (entries) => {
      const value = new Map(entries);
      expect((await roundTrip(value)).copy).toEqual(value);
    }),
    { seed: 1 },
  );
  const { copy } = await roundTrip(JSON.parse('{"__proto__": {"admin": true}}'));
  expect([copy.admin, Object.keys(copy)]).toEqual([undefined, ["__proto__"]]);
});

it("gives back the very objects that the other side left alone, and keeps shared ones shared", async () => {
  const rows = new Map(Array.from({ length: 30_000 }, (_, index) => [`${index}`, { index, ports: [1, 2] }]));
  const { copy, back } = await roundTrip({ a: rows, b: rows }, ({ a }) => ({
    same: a,
    changed: new Map(a).set("7", { index: -7 }),
  }));
  expect(copy.a).toBe(copy.b);
  expect(back.same).toBe(rows);
  expect(back.changed.get("8")).toBe(rows.get("8"));
  expect(back.changed.get("7")).toEqual({ index: -7 });
});

it("refuses what would arrive without its methods", async () => {
  await expect(new Courier().pack({ at: new Date() })).rejects.toThrow("A Date cannot cross");
});
