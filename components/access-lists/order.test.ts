import { describe, expect, it } from "vitest";
import { moveBefore, moveDown, nextPrecedence } from "./order";

const rules = (numbers) => Object.entries(numbers).map(([name, precedence]) => ({ name, precedence }));

describe("moving an access list rule", () => {
  it("renumbers only that rule where a number is free", () => {
    const ranked = rules({ a: 10, b: 20, c: 30 });
    expect(moveBefore(ranked, "c", "b")).toEqual(rules({ c: 15 }));
    expect(moveBefore(ranked, "c", "a")).toEqual(rules({ c: 5 }));
    expect(moveDown(ranked, "a", 25_600)).toEqual(rules({ a: 25 }));
    expect(moveDown(ranked, "b", 25_600)).toEqual(rules({ b: 40 }));
  });

  it("pushes the rules that follow along only as far as the first gap", () => {
    expect(moveBefore(rules({ a: 1, b: 2, c: 4, d: 9 }), "d", "a")).toEqual(rules({ d: 1, a: 2, b: 3 }));
    expect(moveDown(rules({ a: 1, b: 2, c: 3 }), "a", 25_600)).toEqual(rules({ b: 1, a: 2 }));
  });

  it("places a rule that had no precedence", () => {
    expect(moveBefore(rules({ a: 10 }), "loose", "a")).toEqual(rules({ loose: 5 }));
  });

  it("stays within the highest precedence", () => {
    expect(moveDown(rules({ a: 10, b: 25_600 }), "a", 25_600)).toEqual(rules({ b: 5 }));
    expect(nextPrecedence(rules({ a: 25_595 }), 25_600)).toBe(25_600);
    expect(nextPrecedence([], 25_600)).toBe(10);
  });
});
