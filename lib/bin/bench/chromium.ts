import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** A Chromium from PATH, or else the one that ships inside an npm package. Nothing is downloaded. */
async function findChromium(): Promise<string> {
  const names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  const found = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (found) return found;
  // The package unpacks the system libraries that it needs only where it is told that they are missing.
  process.env.AWS_EXECUTION_ENV ??= "AWS_Lambda_nodejs20.x";
  return (await import("@sparticuz/chromium")).default.executablePath();
}

/** How the browser tests and the benchmark start Chromium. */
export async function launchOptions() {
  return {
    executablePath: await findChromium(),
    args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
  };
}
