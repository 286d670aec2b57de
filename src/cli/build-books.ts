import { join } from "node:path";
import type { BuildResult } from "../build.ts";
import { InputError, UsageError } from "../diagnostics.ts";
import { writeWhole } from "../output.ts";
import { type BookReference, resolveBooks } from "../source/books.ts";
import { TRANSCRIPTIONS_VARIABLE } from "../source/transcriptions.ts";
import type { BuildFlags } from "./build.ts";
import { setAll } from "./build-queue.ts";
import { EXIT, exitNow, notify, plural, print, progress, raiseExitStatus, report, reportFailure } from "./report.ts";
import type { Outcome } from "./set-book.ts";

const HOW_TO_GET_THE_WORDING =
  "The running text is restated, as no transcription of it was found. For the books' own wording, put your\n" +
  `transcriptions in ./transcriptions, or name their folder with --transcriptions or $${TRANSCRIPTIONS_VARIABLE}.`;

function deliver({ id, reading, wording, findings, output }: BuildResult, { out, draft }: BuildFlags): void {
  report(findings);
  if (findings.length > 0) {
    notify(
      `${id}: ${plural(findings.length, "open finding")}${draft ? ", marked in the draft." : "; nothing was written. --draft builds despite them."}`,
    );
    raiseExitStatus(EXIT.open);
  }
  if (!output) {
    if (findings.length === 0 || draft) print(`${id}: no page differs from the printed reading`);
    return;
  }
  const file = join(out, output.fileName);
  writeWhole(file, output.pdf);
  const notes = [
    `${reading} reading`,
    wording !== "own" && `${wording} wording`,
    output.scale < 0.995 && `shrunk to ${Math.round(output.scale * 100)}% to fit the sheet`,
  ];
  print(`${file}: ${[plural(output.pages, "page"), ...notes].filter(Boolean).join(", ")}`);
}

function resultOf(outcome: Outcome): BuildResult {
  if ("result" in outcome) return outcome.result;
  throw "diagnostics" in outcome ? new InputError(outcome.diagnostics) : new UsageError(outcome.message, outcome.hint);
}

async function buildOnce(references: BookReference[], flags: BuildFlags): Promise<void> {
  const outcomes = await setAll(references, flags, (index) => progress(`Setting ${references[index]?.folder}`));
  let isRestated = false;
  // A wrong flag is wrong for every book, and is said once.
  const said = new Set<string>();
  for (const outcome of outcomes) {
    if ("message" in outcome && said.has(outcome.message)) continue;
    if ("message" in outcome) said.add(outcome.message);
    try {
      const result = resultOf(outcome);
      deliver(result, flags);
      isRestated ||= result.wording === "restated" && result.output !== undefined;
    } catch (error) {
      reportFailure(error);
    }
  }
  if (isRestated) notify(HOW_TO_GET_THE_WORDING);
}

export async function buildBooks(books: string[], flags: BuildFlags): Promise<void> {
  const references = resolveBooks(books);
  await buildOnce(references, flags);
  if (!flags.watch) return exitNow();

  const { watchFolder } = await import("../watch.ts");
  // One build at a time, however quickly the saves come.
  let building = Promise.resolve();
  for (const reference of references) {
    watchFolder([reference.folder], () => {
      building = building.then(() => buildOnce([reference], flags).catch(reportFailure));
    });
  }
  notify("Watching for changes. Stop with Ctrl+C.");
}
