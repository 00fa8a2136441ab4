import { oneOf, refined, secret, text, withExamples } from "@/lib/cli/basic-types";
import { optional, required } from "@/lib/config/field";
import { entries } from "@/lib/config/table";

export const accountName = {
  ...withExamples(
    refined(text(32, 1), (name) => /\s/.test(name) && "A user name cannot hold spaces."),
    "admin",
    "user",
    "Admin",
    "noc",
    '"second-line"',
  ),
  label: "username",
  caseless: true,
};

export const accountLevel = oneOf("admin", "user", "pppuser");

/** Opaque: it goes out exactly as it came in. */
export const passwordHash = secret(
  refined(text(80, 1), (hash) => /\s/.test(hash) && "An encrypted password cannot hold spaces."),
);

export const MAX_ACCOUNTS = 16;

export const accounts = entries("accounts", {
  noun: "account",
  key: { name: required(accountName, "User name") },
  fields: { level: required(accountLevel, "Level"), hash: optional(passwordHash, "Password") },
  max: MAX_ACCOUNTS,
  confidential: true,
  factory: () => [
    { name: "admin", level: "admin" },
    { name: "user", level: "user" },
  ],
});
