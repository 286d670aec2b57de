import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { packageFile } from "../../src/package-files.ts";

function noticeUnless(path, what) {
  if (!path) console.warn(`Skipping the tests that need ${what}.`);
  return path;
}

/** A path in the folder of transcriptions and samples beside the project, or undefined with a notice. */
export function sharedPath(...parts) {
  const path = packageFile("..", "shared", ...parts);
  return noticeUnless(existsSync(path) ? path : undefined, join("..", "shared", ...parts));
}

/** The path of the first of these programs on PATH, or undefined with a notice. */
export function program(...names) {
  const paths = names.flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)));
  return noticeUnless(paths.find(existsSync), names[0]);
}

export async function launchChromium(executablePath) {
  const { chromium } = await import("playwright-core");
  return chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
  });
}

export const chromiumPath = () => program("chromium", "chromium-browser", "google-chrome");
