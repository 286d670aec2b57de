import type { Topic } from "./topics.ts";

export const TRAIN_TOPICS: Record<string, Topic> = {};
