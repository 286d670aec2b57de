import type { Rule } from "../finding.ts";
import { brakeRatio } from "./brake-ratio.ts";
import { meetingTracks } from "./meeting-tracks.ts";
import { faultRule } from "./observation.ts";
import { runningTime } from "./running-time.ts";
import { singleTrack } from "./single-track.ts";
import { statedMeets } from "./stated-meets.ts";
import { weight } from "./weight.ts";

export const TRAIN_RULES: Rule[] = [
  faultRule("train-value", "value"),
  faultRule("train-signature", "signature"),
  faultRule("train-time-order", "time"),
  singleTrack,
  meetingTracks,
  statedMeets,
  runningTime,
  weight,
  brakeRatio,
];
