import type { Block, Inline } from "./document.ts";

/** What a helper made. It passes through Markdown as a numbered token, so that none of it is read as markup. */
export type Made =
  | { kind: "inline"; content: Inline[] }
  | { kind: "blocks"; blocks: Block[]; line?: number }
  | { kind: "open"; wrap: (inner: Block[]) => Block[]; line: number }
  | { kind: "close"; line: number };

/** Unicode noncharacters, which no text is meant to hold. */
export const TOKEN = /\ufdd0(\d+)\ufdd1/;

export class Tokens {
  private readonly made: Made[] = [];

  add(made: Made): string {
    const token = `\ufdd0${this.made.push(made) - 1}\ufdd1`;
    return made.kind === "inline" ? token : `\n\n${token}\n\n`;
  }

  get(number: string | undefined): Made | undefined {
    return this.made[Number(number)];
  }
}
