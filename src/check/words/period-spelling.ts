// Plural verbs and other forms that the books use and present-day Swedish does not.
const OLD_WORDS: Record<string, string> = {
  blevo: "blev",
  böra: "bör",
  fingo: "fick",
  funnos: "fanns",
  gingo: "gick",
  hava: "ha",
  havas: "has",
  kunna: "kan",
  kommo: "kom",
  skola: "skall",
  stodo: "stod",
  tvenne: "två",
  trenne: "tre",
  voro: "var",
  äro: "är",
};

const OLD_ENDINGS: [RegExp, string][] = [
  [/giv(?:a|e(?=[rs]))([rs]?)$/, "ge$1"],
  [/tag(?:a|e(?=[rs]))([rs]?)$/, "ta$1"],
  [/drag(?:a|e(?=[rs]))([rs]?)$/, "dra$1"],
  [/bliv(?:a|e(?=r))(r?)$/, "bli$1"],
  [/(?<=..[^aeiouyåäö])es$/, "s"],
  [/(?<=[^aeiouyåäö])e$/, "a"],
];

// The books join a particle to its verb more freely than the dictionary does: inlasta, påstiga.
const PARTICLE = /^(?:av|från|in|ned|på|till|upp|ut)(?=.{4,}as?$)/;

/** What a word in period spelling would be today. Such a word is right, and stays. */
export function modernForms(word: string): string[] {
  const changed = OLD_ENDINGS.filter(([old]) => old.test(word)).map(([old, ending]) => word.replace(old, ending));
  if (PARTICLE.test(word)) changed.push(word.replace(PARTICLE, ""));
  return Object.hasOwn(OLD_WORDS, word) ? [OLD_WORDS[word] ?? word, ...changed] : changed;
}
