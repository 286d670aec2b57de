import { writeFile } from "node:fs/promises";
import { brake, build, check, diff, load } from "tidtabellsbok";

const printed = await load("sj-1940-ts15");
const corrected = await load("sj-1940-ts15@corrected");

const { grid } = check(printed);
console.log(`${grid.deviations.length} of ${grid.cells} cells differ from the formula`);

const [{ changed }] = diff(printed, corrected, { table: "brake-grid" }).tables;
console.log(`ratio ${changed[0].row}, ${changed[0].column} t: ${changed[0].from} becomes ${changed[0].to}`);

console.log(`770 t at ratio 16 needs ${brake(printed, { ratio: 16, weight: 770 }).force} t of brake force`);

const { output } = await build(corrected, { pages: "15-19" });
await writeFile(output.fileName, output.pdf);
console.log(`${output.fileName} has ${output.pages} pages`);
