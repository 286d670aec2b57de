import type { TextType, Type } from "../../compose/document.ts";
import type { Workshop } from "../workshop.ts";
import type { Voice } from "./atoms.ts";
import type { Typeface } from "./typefaces.ts";

const SHIFTS = { raised: { scale: 0.68, rise: 0.3 }, lowered: { scale: 0.68, rise: -0.14 } };
const LETTER_SPACING = 0.2;

export function typefaceOf({ typefaces }: Workshop, base: Type, type: TextType): Typeface {
  // Emphasis within italics turns upright.
  return typefaces(type.font ?? base.font, type.bold ?? base.bold, !type.italic !== !base.italic);
}

/** How text of `type` is set among text of `base`. The same way of setting is always the same voice. */
export function voiceOf(
  workshop: Workshop,
  base: Type,
  type: TextType,
  scale = 1,
  isSpaced = type.spaced ?? base.spaced,
): Voice {
  const { main: face, voices } = typefaceOf(workshop, base, type);
  const { size = 1, underline = false, link } = type;
  const shift = type.shift && SHIFTS[type.shift];
  const isUsual = size === 1 && scale === 1 && !shift && !isSpaced && !underline && link === undefined;
  const key = isUsual ? "" : `${size} ${scale} ${type.shift} ${isSpaced} ${underline} ${link}`;
  let voice = voices.get(key);
  if (!voice) {
    voice = {
      face,
      scale: size * scale * (shift?.scale ?? 1),
      rise: size * (shift?.rise ?? 0),
      tracking: isSpaced && !shift ? LETTER_SPACING : 0,
      underline,
      link,
      words: new Map(),
    };
    voices.set(key, voice);
  }
  return voice;
}
