// usage: pdfmake.mjs FOLDER. Sets each .json file there, which holds its fonts and its document definition.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import pdfmake from "pdfmake";

const [folder] = process.argv.slice(2);
const padded = (line) => ({
  hLineWidth: () => line,
  vLineWidth: () => line,
  paddingLeft: () => 2,
  paddingRight: () => 2,
  paddingTop: () => 0,
  paddingBottom: () => 0,
});
pdfmake.addTableLayouts({ ruled: padded(0.35), open: padded(0) });
pdfmake.setUrlAccessPolicy(() => false);
for (const name of readdirSync(folder).filter((file) => file.endsWith(".json"))) {
  const { fonts, definition } = JSON.parse(readFileSync(join(folder, name), "utf8"));
  pdfmake.addFonts(fonts);
  const footer = (page) => ({ text: String(page), alignment: "center" });
  await pdfmake.createPdf({ ...definition, footer }).write(join(folder, name.replace(".json", ".pdf")));
}
