import * as z from "zod";

export const trainStyleSchema = z.strictObject({});

export type TrainStyle = z.output<typeof trainStyleSchema>;
