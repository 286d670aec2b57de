/** One command at two sizes, to show that its time grows in step with its input. */
export interface ScalingCase {
  title: string;
  sizes: [number, number];
  /** The most that the larger may take, as a multiple of the smaller. */
  limit: number;
  /** Writes the input into an empty folder and returns the command's arguments. */
  prepare: (folder: string, size: number) => string[];
}
