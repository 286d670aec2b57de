import type { Rule } from "../finding.ts";

export const transcription: Rule = {
  name: "transcription",
  run: ({ transcription: found }) =>
    (found?.mismatched ?? []).map(({ lines, checksum, place }) => ({
      place,
      target: { line: lines.first },
      related: found && [{ file: found.file, line: lines.first }],
      message: `Lines ${lines.first}-${lines.last} of the transcription no longer match this passage.`,
      expected: checksum ? `text with the checksum ${checksum}` : "a checksum in the passage",
      hint: 'Restore the lines and record the change in corrections.yaml, or accept them with "tidtabellsbok stamp". --draft sets the restatement there.',
    })),
};
