import { type Command, InvalidArgumentError } from "commander";
import { nameOf, QUANTITIES, type Quantity, withUnit } from "../brake/quantities.ts";
import { formatPlace } from "../diagnostics.ts";
import type { Reading } from "../edition/model.ts";
import { resolveBook } from "../source/books.ts";
import { BOOK_HELP, readingOption } from "./options.ts";
import { print } from "./report.ts";

type Flags = { reading?: Reading; rising?: boolean; json?: boolean } & Record<string, number | undefined>;

const camelCase = (name: Quantity): string => name.replace("-axles", "Axles");

function figure(text: string): number {
  if (!/^\d+(?:[.,]\d{1,2})?$/.test(text))
    throw new InvalidArgumentError("Give a number such as 770 or 12,5, with no sign or unit.");
  return Number(text.replace(",", "."));
}

async function run(book: string, flags: Flags): Promise<void> {
  const { folder, reading = flags.reading ?? "printed" } = resolveBook(book);
  const [{ lookUp }, { brakeTables }, { inReading }, { loadFolder }] = await Promise.all([
    import("../brake/look-up.ts"),
    import("../brake/tables.ts"),
    import("../edition/reading.ts"),
    import("../source/load.ts"),
  ]);
  const edition = inReading(await loadFolder(folder), reading);
  const given = Object.fromEntries(QUANTITIES.map((name) => [name, flags[camelCase(name)]]));
  const { figures, found, steps } = lookUp(brakeTables(edition), given, flags.rising);
  if (flags.json) {
    const numbers = Object.fromEntries(QUANTITIES.map((name) => [camelCase(name), figures[name]]));
    print(JSON.stringify({ ...numbers, steps: steps.map(({ text, place }) => ({ text, ...place })) }, null, 2));
    return;
  }
  print(`${edition.id}, ${reading} reading`);
  steps.forEach(({ text, place }, index) => {
    const isNewPlace = place !== steps[index - 1]?.place;
    print(`  ${index + 1}. ${text}${isNewPlace ? ` (${formatPlace(place)})` : ""}`);
  });
  for (const name of found) {
    const value = figures[name] ?? 0;
    print(`${nameOf(name)}: ${name.endsWith("axles") ? value : withUnit(name, value)}`);
  }
}

export function addBrake(program: Command): void {
  program
    .command("brake")
    .description("look up a brake figure in a book's own tables, step by step (historical: not for running trains)")
    .argument("<book>", BOOK_HELP)
    .option("--ratio <n>", "the brake ratio (bromstal)", figure)
    .option("--weight <tons>", "the wagon weight", figure)
    .option("--force <tons>", "the brake force or brake weight", figure)
    .option("--load-axles <n>", "load axles, where the grid counts axles", figure)
    .option("--brake-axles <n>", "braked axles, where the grid counts axles", figure)
    .option("--gradient <n>", "the falling gradient, per mille", figure)
    .option("--rising", "the gradient rises")
    .option("--speed <n>", "the speed in km/h", figure)
    .addOption(readingOption())
    .option("--json", "print the numbers given and found as JSON")
    .action(run);
}
