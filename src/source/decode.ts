import { isUtf8 } from "node:buffer";

/** The one place where bytes become text: composed letters, no byte-order mark, and \n for every line end. */
export async function decodeText(bytes: Buffer, _file: string): Promise<string> {
  const text = isUtf8(bytes)
    ? bytes.toString("utf8")
    : (await import("iconv-lite")).default.decode(bytes, "windows-1252");
  return text
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n")
    .normalize("NFC");
}
