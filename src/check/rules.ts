import type { Rule } from "./finding.ts";
import { brakeExample } from "./rules/brake-example.ts";
import { directions } from "./rules/directions.ts";
import { distance } from "./rules/distance.ts";
import { footnote } from "./rules/footnote.ts";
import { gradientDirection } from "./rules/gradient-direction.ts";
import { kmOrder } from "./rules/km-order.ts";
import { kmReference } from "./rules/km-reference.ts";
import { lineEnd } from "./rules/line-end.ts";
import { missingSpeed } from "./rules/missing-speed.ts";
import { overlap } from "./rules/overlap.ts";
import { pageReference } from "./rules/page-reference.ts";
import { placeSpelling } from "./rules/place-spelling.ts";
import { ratioOrder } from "./rules/ratio-order.ts";
import { ratioRow } from "./rules/ratio-row.ts";
import { repeatedKey } from "./rules/repeated-key.ts";
import { repeatedTrain } from "./rules/repeated-train.ts";
import { signature } from "./rules/signature.ts";
import { statedLength } from "./rules/stated-length.ts";
import { stretchPosts } from "./rules/stretch-posts.ts";
import { transcription } from "./rules/transcription.ts";
import { wagonWeight } from "./rules/wagon-weight.ts";
import { whistleBoard } from "./rules/whistle-board.ts";
import { TRAIN_RULES } from "./trains/rules.ts";

/** Run on every build. The grid is checked apart, as transcribed, and the words only on request. */
export const RULES: Rule[] = [
  transcription,
  repeatedKey,
  repeatedTrain,
  statedLength,
  kmOrder,
  overlap,
  missingSpeed,
  gradientDirection,
  whistleBoard,
  distance,
  stretchPosts,
  lineEnd,
  directions,
  signature,
  placeSpelling,
  ratioOrder,
  ratioRow,
  brakeExample,
  wagonWeight,
  pageReference,
  kmReference,
  footnote,
  ...TRAIN_RULES,
];
