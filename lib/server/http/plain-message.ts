import type { z } from "zod";

/** Forms show a refusal beside its field, so the slips made in typing get plainer words than the library's. */
export function plainMessage(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case "invalid_type":
      if (issue.expected === "int") return "Give a whole number.";
      return issue.expected === "number" ? "Give a number." : undefined;
    case "too_small":
      if (issue.origin === "string" && issue.minimum === 1) return "This cannot be empty.";
      return issue.origin === "number" && issue.inclusive ? `Give at least ${issue.minimum}.` : undefined;
    case "too_big":
      if (issue.origin === "string") return `Use up to ${issue.maximum} characters.`;
      return issue.origin === "number" && issue.inclusive ? `Give at most ${issue.maximum}.` : undefined;
    default:
      return undefined;
  }
}
