import { flag } from "@/lib/cli/basic-types";
import { field } from "@/lib/config/field";

/** For a default route that a protocol originates. */
export const alwaysField = field(flag("always"), "Always", false, {
  hint: "Even while the switch has no default route itself.",
});

/** Goes beside a secret that may be clear or encrypted. */
export function encryptedField(label = "Already encrypted") {
  return field(flag("encrypted"), label, false, { hint: "The secret came from a switch's file." });
}
