import type { Rule } from "./finding.ts";
import { transcription } from "./rules/transcription.ts";

export const RULES: Rule[] = [transcription];
