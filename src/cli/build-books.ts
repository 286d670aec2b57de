import { join } from "node:path";
import { type BuildResult, buildEdition, checkBuildOptions } from "../build.ts";
import { writeWhole } from "../output.ts";
import { type BookReference, resolveBooks } from "../source/books.ts";
import { loadFolder } from "../source/load.ts";
import { readTranscriptions, TRANSCRIPTIONS_VARIABLE } from "../source/transcriptions.ts";
import type { BuildFlags } from "./build.ts";
import { EXIT, notify, plural, print, progress, raiseExitStatus, report, reportFailure } from "./report.ts";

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

async function buildOnce(references: BookReference[], flags: BuildFlags): Promise<void> {
  const transcriptions = await readTranscriptions(flags.transcriptions);
  let isRestated = false;
  for (const [index, { folder, reading = flags.reading }] of references.entries()) {
    progress(`[${index + 1}/${references.length}] Setting ${folder}`);
    try {
      const result = await buildEdition(await loadFolder(folder, transcriptions), { ...flags, reading });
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
  for (const { reading = flags.reading } of references) checkBuildOptions({ ...flags, reading });
  await buildOnce(references, flags);
  if (!flags.watch) return;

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
