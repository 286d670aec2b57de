import { openFindings } from "./check/check.ts";
import type { Finding } from "./check/finding.ts";
import { type Wording, wordingOf } from "./compose/colophon.ts";
import { compose } from "./compose/compose.ts";
import type { Edition, Reading } from "./edition/model.ts";
import { inReading } from "./edition/reading.ts";
import { layout } from "./layout/layout.ts";
import type { Pages } from "./layout/pages.ts";
import { writePdf } from "./pdf/write.ts";

export interface BuildOptions {
  reading?: Reading;
  /** Builds despite open findings, and marks them on the page. */
  draft?: boolean;
}

export interface BuildResult {
  id: string;
  reading: Reading;
  wording: Wording;
  /** The open findings. Unless this is a draft, any one of them means that there is no PDF. */
  findings: Finding[];
  output?: { fileName: string; pdf: Buffer; pages: number };
}

/** The finished pages of a book. `transcribed` is the edition as it was loaded. */
export function typeset(transcribed: Edition, { reading = "printed", draft }: BuildOptions = {}): Pages {
  return layout(compose(inReading(transcribed, reading), draft));
}

export async function buildEdition(transcribed: Edition, options: BuildOptions = {}): Promise<BuildResult> {
  const { id } = transcribed;
  const { reading = "printed" } = options;
  const result = { id, reading, wording: wordingOf(transcribed), findings: openFindings(transcribed) };
  if (result.findings.length > 0 && !options.draft) return result;
  const pages = typeset(transcribed, options);
  const fileName = [id, ...(reading === "printed" ? [] : [reading]), "pdf"].join(".");
  return { ...result, output: { fileName, pdf: await writePdf(pages), pages: pages.pages.length } };
}
