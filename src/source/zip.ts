import { inflateRawSync } from "node:zlib";
import { keepWithin } from "./limits.ts";

const END_OF_DIRECTORY = Buffer.from("PK\x05\x06", "latin1");
const STORED = 0;

/** The files of a zip archive, unpacked only as far as the limit allows. Throws a plain Error if it is damaged. */
export function unzip(bytes: Buffer, file: string): Map<string, Buffer> {
  const end = bytes.lastIndexOf(END_OF_DIRECTORY);
  const files = new Map<string, Buffer>();
  let total = 0;
  let at = bytes.readUInt32LE(end + 16);
  for (let left = bytes.readUInt16LE(end + 10); left > 0; left--) {
    const size = bytes.readUInt32LE(at + 24);
    total += size;
    keepWithin("unpackedBytes", total, file);
    const local = bytes.readUInt32LE(at + 42);
    const start = local + 30 + bytes.readUInt16LE(local + 26) + bytes.readUInt16LE(local + 28);
    const packed = bytes.subarray(start, start + bytes.readUInt32LE(at + 20));
    const maxOutputLength = size + 1;
    const content = bytes.readUInt16LE(at + 10) === STORED ? packed : inflateRawSync(packed, { maxOutputLength });
    if (content.length !== size) throw new Error("An entry is not of its stated size.");
    const nameEnd = at + 46 + bytes.readUInt16LE(at + 28);
    files.set(bytes.toString("utf8", at + 46, nameEnd), content);
    at = nameEnd + bytes.readUInt16LE(at + 30) + bytes.readUInt16LE(at + 32);
  }
  return files;
}
