import { resolve } from "node:path";
import { backUp, restore } from "@/lib/store/backup";
import { UsageError } from "./files";
import { packageRoot } from "./package-root";

const MIGRATIONS = resolve(packageRoot, "prisma/migrations");
const KEY = "secret.key in the data folder, or the file that --key-file names";

const switchesIn = ({ switches }: { switches: number }) => `${switches} ${switches === 1 ? "switch" : "switches"}`;

function pathOf(file: string): string {
  if (file === "-") throw new UsageError("A backup is a file, and cannot be piped. Give its name.");
  return resolve(file);
}

export function backUpFolder(file: string, { data }: { data: string }): void {
  const contents = backUp(resolve(data), pathOf(file), MIGRATIONS);
  console.log(`Backed up ${switchesIn(contents)} to ${pathOf(file)}`);
  if (contents.hasSealed)
    console.error(`It holds encrypted credentials, but not their key: ${KEY}. Keep a copy of that in another place.`);
}

export function restoreFolder(file: string, { data }: { data: string }): void {
  const contents = restore(resolve(data), pathOf(file), MIGRATIONS);
  console.log(`Restored ${switchesIn(contents)} to ${resolve(data)}`);
  if (contents.kept) console.error(`The database that was there is kept in ${contents.kept}`);
  if (contents.hasSealed)
    console.error(`Its encrypted credentials need the key that they were stored with, which no backup holds: ${KEY}.`);
}
