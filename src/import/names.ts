const LONGEST = 32;
const RESERVED = /^(?:con|prn|aux|nul|com\d|lpt\d)$/;

/** A name that is safe for a file or a column anywhere: the first words, in ASCII. */
export function slug(text: string, fallback: string): string {
  const words =
    text
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  let name = words[0]?.slice(0, LONGEST) ?? fallback;
  for (const word of words.slice(1)) {
    if (name.length + word.length >= LONGEST) break;
    name += `-${word}`;
  }
  return RESERVED.test(name) ? `${name}-${fallback}` : name;
}

/** Hands out each name once, and after that with a number. */
export function namer(taken: string[] = []): (wanted: string) => string {
  const used = new Map(taken.map((name) => [name, 1]));
  return (wanted) => {
    let name = wanted;
    while (used.has(name)) {
      const count = (used.get(wanted) ?? 1) + 1;
      used.set(wanted, count);
      name = `${wanted}-${count}`;
    }
    used.set(name, 1);
    return name;
  };
}
