declare module "hyphen/sv/index.js" {
  const swedish: { hyphenateSync(text: string, options?: { minWordLength?: number; html?: boolean }): string };
  export default swedish;
}
