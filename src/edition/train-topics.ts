import type { Topic } from "./topics.ts";

/** The tables that train pages are made from. `src/trains/read.ts` reads the words that their text columns hold. */
export const TRAIN_TOPICS: Record<string, Topic> = {
  // In order along each line; `section` runs from this place to the next.
  "train-line": {
    key: ["line", "signature"],
    required: ["place", "signature", "km"],
    columns: {
      line: "stretch",
      place: "name",
      signature: "signature",
      km: "km",
      kind: "text",
      tracks: "integer",
      section: "text",
      unattended: "text",
      building: "text",
      height: "number",
    },
  },
  trains: {
    key: ["train"],
    required: ["train"],
    columns: {
      train: "text",
      kind: "text",
      title: "text",
      days: "text",
      service: "text",
      traction: "text",
      loco: "text",
      weight: "tons",
      axles: "integer",
      "load-axles": "integer",
      "brake-group": "text",
      speed: "speed",
      ratio: "integer",
      note: "text",
    },
  },
  // In running order for each train. A key repeats where a train comes to a place again.
  "train-times": {
    key: ["train", "signature"],
    required: ["train", "signature"],
    columns: {
      train: "text",
      signature: "signature",
      arrival: "time",
      departure: "time",
      stop: "text",
      track: "text",
      entry: "signal",
      exit: "signal",
      meets: "text",
      ratio: "integer",
      marks: "text",
      note: "text",
    },
  },
  "train-days": { key: ["name"], required: ["name", "days"], columns: { name: "text", days: "text", sign: "text" } },
};
