// Writes docs/topics.md from the topics' schemas.
import { writeFileSync } from "node:fs";
import { TOPICS } from "../src/edition/topics.ts";
import { TRAIN_TOPICS } from "../src/edition/train-topics.ts";
import { packageFile } from "../src/package-files.ts";

const rows = Object.entries(TOPICS)
  .filter(([slug]) => !(slug in TRAIN_TOPICS))
  .map(([slug, { columns, key, required, rest, note = "" }]) => {
    const named = Object.entries(columns).map(([name, type]) => {
      const code = required.includes(name) ? `**\`${name}\`**` : `\`${name}\``;
      return type === "text" ? code : `${code} (${type})`;
    });
    const all = [...named, ...(rest ? [`any others (${rest})`] : [])];
    return `| \`${slug}\` | ${all.join(", ")} | ${key.join(", ")} | ${note} |`;
  });

writeFileSync(
  packageFile("docs", "topics.md"),
  `# Topics

Generated from the schemas by \`npm run topics\`. A table has the bold columns and any of the others; a column with no [type](tables.md#topics-and-types) given is text. Those of the key's columns that it has tell its rows apart. The train topics are in [trains.md](trains.md).

\`line\` and \`direction\` are written From—To in full names. \`kind\` is station, halt or junction. \`mark\` and \`note\` hold a footnote's mark.

| Topic | Columns | Key | Notes |
|---|---|---|---|
${rows.join("\n")}
`,
);
