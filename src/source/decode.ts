import { isUtf8 } from "node:buffer";
import { InputError } from "../diagnostics.ts";

const SAVE_AS_UTF8 = "Save the file as UTF-8 text.";

// Å, Ä, Ö, å, ä and ö inside a word, in code pages that would otherwise pass for windows-1252.
const OTHER_CODE_PAGES = {
  "an MS-DOS code page": /[a-z][\x84\x86\x94][a-z]|\x8f[a-z]|[A-Z][\x8e\x8f\x99][A-Z]|(?:^|\s)[\x8e\x99][a-z]/i,
  "Mac Roman": /[a-z][\x8a\x8c\x9a][a-z]|\x81[a-z]|[A-Z][\x80\x81][A-Z]/,
};
const SWEDISH_IN_WINDOWS = /[\xc4\xc5\xd6\xe4\xe5\xf6]/;
const SWEDISH_IN_UTF8 = /\xc3[\x84\x85\x96\xa4\xa5\xb6]|\xe2\x80[\x93\x94\x9d\x9e]|^\xef\xbb\xbf/;

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}

function refuse(file: string, line: number, message: string, hint = SAVE_AS_UTF8): never {
  const expected = "text in UTF-8, UTF-16 or windows-1252";
  throw new InputError([{ rule: "encoding", place: { file, line }, message, expected, hint }]);
}

function utf16Order(bytes: Buffer): "le" | "be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "be";
  // With no byte-order mark, Latin text shows by the zero in every other byte.
  const start = bytes.subarray(0, 512);
  if (!start.includes(0)) return undefined;
  const zeros = (side: number): number => start.filter((byte, index) => byte === 0 && index % 2 === side).length;
  if (zeros(1) > start.length / 4) return "le";
  return zeros(0) > start.length / 4 ? "be" : undefined;
}

function decodeUtf16(bytes: Buffer, order: "le" | "be", file: string): string {
  if (bytes.length % 2 === 1) refuse(file, 1, "The file looks like UTF-16, but ends in half a character.");
  return (order === "le" ? bytes : Buffer.from(bytes).swap16()).toString("utf16le");
}

async function decodeWindows(bytes: Buffer, file: string): Promise<string> {
  const raw = bytes.toString("latin1");
  if (SWEDISH_IN_UTF8.test(raw)) {
    const line = raw.split(/\r\n?|\n/).findIndex((text) => !isUtf8(Buffer.from(text, "latin1"))) + 1;
    refuse(file, line, "The file is in UTF-8, but this line is not.", `Retype its letters. ${SAVE_AS_UTF8}`);
  }
  for (const [name, letters] of SWEDISH_IN_WINDOWS.test(raw) ? [] : Object.entries(OTHER_CODE_PAGES)) {
    const offset = raw.search(letters);
    if (offset >= 0) refuse(file, lineAt(raw, offset + 1), `The letters å, ä and ö seem to be in ${name}.`);
  }
  return (await import("iconv-lite")).default.decode(bytes, "windows-1252");
}

/** The one place where bytes become text: composed letters, no byte-order mark, and \n for every line end. */
export async function decodeText(bytes: Buffer, file: string): Promise<string> {
  const order = utf16Order(bytes);
  const unicode = order ? decodeUtf16(bytes, order, file) : isUtf8(bytes) ? bytes.toString("utf8") : undefined;
  if ((unicode ?? bytes).includes("\0")) refuse(file, 1, "The file is not text in a known encoding.");
  const text = unicode ?? (await decodeWindows(bytes, file));
  // Files that were joined hold a byte-order mark in the middle; MS-DOS programs end theirs with Ctrl-Z.
  return (text.endsWith("\x1a") ? text.slice(0, -1) : text)
    .replaceAll("\uFEFF", "")
    .replace(/\r(?:\r?\n)?/g, "\n")
    .normalize("NFC");
}
