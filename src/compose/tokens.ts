import type { Block, Inline } from "./document.ts";

/** What a helper made. It passes through Markdown as a numbered token, so that none of it is read as markup. */
export type Made =
  | { kind: "inline"; content: Inline[] }
  | { kind: "blocks"; blocks: Block[]; line?: number }
  | { kind: "open"; wrap: (inner: Block[]) => Block[]; line: number }
  | { kind: "close"; line: number };

// Unicode noncharacters, which no text is meant to hold.
export const INLINE_TOKEN = /\ufdd0(\d+)\ufdd1/;
const BLOCK_TOKEN = /\ufdd5(\d+)\ufdd6/g;

export class Tokens {
  private readonly made: Made[] = [];

  add(made: Made): string {
    const number = this.made.push(made) - 1;
    return made.kind === "inline" ? `\ufdd0${number}\ufdd1` : `\n\n\ufdd5${number}\ufdd6\n\n`;
  }

  get(number: string | undefined): Made | undefined {
    return this.made[Number(number)];
  }

  /** What the block tokens in a paragraph stand for. */
  blocksIn(paragraph: string): Exclude<Made, { kind: "inline" }>[] {
    const all = [...paragraph.matchAll(BLOCK_TOKEN)].map((token) => this.get(token[1]));
    return all.filter((made) => made !== undefined && made.kind !== "inline");
  }
}

/** Block tokens with only space between them as one paragraph, which leaves remark much less to parse. */
export function withTokensJoined(markdown: string): string {
  return markdown.replace(/\ufdd6\s+\ufdd5/g, "\ufdd6\ufdd5");
}
