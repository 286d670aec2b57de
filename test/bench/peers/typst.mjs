// usage: typst.mjs FOLDER [untagged]. Sets each .typ file there, with the fonts in FOLDER/fonts.
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { NodeCompiler } from "@myriaddreamin/typst-ts-node-compiler";

const [folder, tags] = process.argv.slice(2);
const compiler = NodeCompiler.create({ workspace: folder, fontArgs: [{ fontPaths: [join(folder, "fonts")] }] });
for (const name of readdirSync(folder).filter((file) => file.endsWith(".typ"))) {
  const compiled = compiler.compile({ mainFilePath: join(folder, name) });
  if (!compiled.result) {
    compiled.printErrors();
    process.exit(1);
  }
  writeFileSync(
    join(folder, name.replace(".typ", ".pdf")),
    compiler.pdf(compiled.result, { pdfTags: tags !== "untagged" }),
  );
}
