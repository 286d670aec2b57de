import { createHash } from "node:crypto";
import { openFindings } from "../check/check.ts";
import { type Diagnostic, InputError } from "../diagnostics.ts";
import type { Reading } from "../edition/model.ts";
import type { Pages } from "../layout/pages.ts";
import { type Face, openFace } from "../layout/text/face.ts";
import { readBytes } from "../source/files.ts";
import { loadFolder } from "../source/load.ts";
import type { TranscriptionFile } from "../source/transcriptions.ts";
import { typeset } from "../typeset.ts";
import { pageSvg } from "./svg.ts";

export interface PreviewedBook {
  folder: string;
  reading?: Reading;
  transcriptions: TranscriptionFile[];
}

/** One good build. Pages and fonts are named by their content, so the browser fetches only what has changed. */
export interface Drawing {
  title: string;
  pages: { id: string; label: string; width: number; height: number }[];
  svgs: Map<string, string>;
  fonts: Map<string, Buffer>;
}

export interface Snapshot {
  /** The last good build, if there has been one. */
  drawing?: Drawing;
  /** True when the sources cannot be set, so that `drawing` is out of date. */
  isBroken: boolean;
  /** The errors if it is broken, and otherwise the open findings. */
  diagnostics: Diagnostic[];
}

const idOf = (content: string | Buffer): string => `x${createHash("sha1").update(content).digest("hex").slice(0, 16)}`;

const fontFiles = new WeakMap<Face, { family: string; bytes: Buffer }>();

function drawPages({ title, pages }: Pages): Drawing {
  const drawing: Drawing = { title, pages: [], svgs: new Map(), fonts: new Map() };
  const used = new Map<string, { face: Face; family: string }>();
  const open = (file: string): { face: Face; family: string } => {
    const face = openFace(file);
    const bytes = fontFiles.get(face)?.bytes ?? readBytes(file);
    const family = fontFiles.get(face)?.family ?? idOf(bytes);
    fontFiles.set(face, { family, bytes });
    drawing.fonts.set(family, bytes);
    used.set(file, { face, family });
    return { face, family };
  };
  for (const page of pages) {
    const svg = pageSvg(page, (file) => used.get(file) ?? open(file));
    const id = idOf(svg);
    drawing.svgs.set(id, svg);
    drawing.pages.push({ id, label: page.label, width: page.width, height: page.height });
  }
  return drawing;
}

/** Builds the book as a draft. If its sources cannot be set, the pages of `earlier` are kept. */
export async function takeSnapshot(book: PreviewedBook, earlier?: Snapshot): Promise<Snapshot> {
  try {
    const edition = await loadFolder(book.folder, book.transcriptions);
    const findings = openFindings(edition);
    const drawing = drawPages(typeset(edition, { reading: book.reading, draft: true }, findings));
    return { drawing, isBroken: false, diagnostics: findings };
  } catch (error) {
    // Even a fault of the program's own must not end the preview.
    const diagnostics = error instanceof InputError ? error.diagnostics : [internalFault(book.folder, error)];
    return { drawing: earlier?.drawing, isBroken: true, diagnostics };
  }
}

function internalFault(folder: string, error: unknown): Diagnostic {
  const hint = "This is a bug in tidtabellsbok. Undo the last change, and please report it.";
  return { rule: "internal", place: { file: folder, line: 1 }, message: `The build failed: ${error}`, hint };
}
