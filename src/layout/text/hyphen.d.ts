declare module "hyphen/patterns/sv.js" {
  /** A letter leads to more letters, to the number of a pattern's levels, or to both. */
  export interface Trie {
    [letter: string]: Trie | number | [Trie, number] | undefined;
  }
  const swedish: [levels: number[][], trie: Trie];
  export default swedish;
}
