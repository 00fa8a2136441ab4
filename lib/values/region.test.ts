import { describe, expect, it } from "vitest";
import { regionRules } from "./region";

const sunday = (week, month, time) => ({ week, day: "Sunday", month, time });

describe("a region's rules", () => {
  it("finds the offset, the names and both changeovers", () => {
    expect(regionRules("America/New_York", 2024)).toEqual({
      name: "EST",
      offset: -300,
      daylight: {
        name: "EDT",
        offset: 60,
        begin: sunday("second", "March", "2:00"),
        end: sunday("first", "November", "2:00"),
        recurs: true,
      },
    });
  });

  it("says last, not fourth, in a year when they are the same Sunday", () => {
    expect(regionRules("Europe/Berlin", 2023).daylight).toMatchObject({
      begin: sunday("last", "March", "2:00"),
      end: sunday("last", "October", "3:00"),
    });
  });

  it("takes winter as standard time in the south too", () => {
    expect(regionRules("Australia/Sydney", 2024)).toMatchObject({
      offset: 600,
      daylight: { begin: sunday("first", "October", "2:00"), end: sunday("first", "April", "3:00") },
    });
  });

  it("gives no daylight saving time where there is none", () => {
    expect(regionRules("Asia/Kathmandu", 2024)).toEqual({ name: "", offset: 345 });
    expect(regionRules("UTC", 2024)).toEqual({ name: "UTC", offset: 0 });
  });

  it("says when no yearly rule fits", () => {
    expect(regionRules("Asia/Jerusalem", 2024).daylight?.recurs).toBe(false);
  });
});
