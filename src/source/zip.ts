import { inflateRawSync } from "node:zlib";
import { keepWithin } from "./limits.ts";

const END_OF_DIRECTORY = Buffer.from("PK\x05\x06", "latin1");
const STORED = 0;

interface Entry {
  name: string;
  size: number;
  isStored: boolean;
  packed: Buffer;
}

function entriesOf(bytes: Buffer): Entry[] {
  const end = bytes.lastIndexOf(END_OF_DIRECTORY);
  let at = bytes.readUInt32LE(end + 16);
  return Array.from({ length: bytes.readUInt16LE(end + 10) }, () => {
    const local = bytes.readUInt32LE(at + 42);
    const start = local + 30 + bytes.readUInt16LE(local + 26) + bytes.readUInt16LE(local + 28);
    const nameEnd = at + 46 + bytes.readUInt16LE(at + 28);
    const entry = {
      name: bytes.toString("utf8", at + 46, nameEnd),
      size: bytes.readUInt32LE(at + 24),
      isStored: bytes.readUInt16LE(at + 10) === STORED,
      packed: bytes.subarray(start, start + bytes.readUInt32LE(at + 20)),
    };
    at = nameEnd + bytes.readUInt16LE(at + 30) + bytes.readUInt16LE(at + 32);
    return entry;
  });
}

/** The files of a zip archive, each unpacked no further than its stated size. Throws a plain Error if it is damaged. */
export function unzip(bytes: Buffer, file: string): Map<string, Buffer> {
  const entries = entriesOf(bytes);
  const total = entries.reduce((sum, { size }) => sum + size, 0);
  keepWithin("unpackedBytes", total, file);
  return new Map(
    entries.map(({ name, size, isStored, packed }) => {
      const content = isStored ? packed : inflateRawSync(packed, { maxOutputLength: size + 1 });
      if (content.length !== size) throw new Error("An entry is not of its stated size.");
      return [name, content];
    }),
  );
}
