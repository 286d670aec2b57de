import { existsSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join, resolve } from "node:path";
import type * as z from "zod";
import { type Diagnostic, fileFault, InputError, type Place } from "../diagnostics.ts";
import type { Design, Template } from "../edition/model.ts";
import { type FontFiles, fontsSchema, styleSchema, symbolsSchema } from "../edition/schema/style.ts";
import { trainStyleSchema } from "../edition/schema/trains.ts";
import { packageFile } from "../package-files.ts";
import { suggest } from "../suggest.ts";
import { inFolder, listFiles } from "./files.ts";
import { keepWithin } from "./limits.ts";
import { readMarkdown } from "./nesting.ts";
import { scanTemplate } from "./template.ts";
import { readYaml, readYamlFile, validate, type YamlFile } from "./yaml.ts";

export function styleNames(): string[] {
  return listFiles(packageFile("templates")).filter((name) => existsSync(packageFile("templates", name, "style.yaml")));
}

function overlay(base: unknown, over: unknown): unknown {
  const isMap = (value: unknown): value is Record<string, unknown> =>
    typeof value === "object" && value !== null && !Array.isArray(value);
  if (isMap(base) && over === "") return base;
  if (!isMap(base) || !isMap(over)) return over ?? base;
  const keys = new Set([...Object.keys(base), ...Object.keys(over)]);
  return Object.fromEntries([...keys].map((key) => [key, overlay(base[key], over[key])]));
}

async function loadOverridden<T extends z.ZodType>(
  schema: T,
  folder: string,
  name: string,
  fileName: string,
): Promise<YamlFile<z.output<T>>> {
  const base = await readYamlFile(packageFile("templates", name, fileName));
  const ownFile = inFolder(folder, fileName);
  if (!existsSync(ownFile)) return validate(schema, base);
  const own = await readYamlFile(ownFile);
  return validate(schema, { data: overlay(base.data, own.data), placeOf: own.placeOf });
}

async function readFonts(file: string, locate: (path: string, place: Place) => string): Promise<FontFiles> {
  const { data, placeOf } = await readYaml(fontsSchema, file);
  const families = Object.entries(data.families).map(([name, faces]) => [
    name,
    Object.fromEntries(
      Object.entries(faces).map(([variant, path]) => [variant, locate(path, placeOf(["families", name, variant]))]),
    ),
  ]);
  return { ...data, families: Object.fromEntries(families) };
}

let bundled: Promise<[FontFiles, YamlFile<Design["symbols"]>]> | undefined;

function bundledType(): NonNullable<typeof bundled> {
  const { resolve: inPackage } = createRequire(packageFile("package.json"));
  bundled ??= Promise.all([
    readFonts(packageFile("fonts", "fonts.yaml"), (path) => inPackage(path)),
    readYaml(symbolsSchema, packageFile("fonts", "symbols.yaml")),
  ]);
  return bundled;
}

function ownFont(folder: string, path: string, place: Place): string {
  const file = inFolder(folder, "fonts", path);
  if (!existsSync(file)) {
    const [message, expected] = ["There is no such font file.", "a file in the book's fonts folder"];
    const hint = suggest(path, listFiles(inFolder(folder, "fonts")));
    throw new InputError([{ rule: "missing-font", place, message, found: path, expected, hint }]);
  }
  keepWithin("fileBytes", statSync(file).size, file);
  return resolve(file);
}

async function loadFonts(folder: string, fonts: FontFiles): Promise<FontFiles> {
  const ownFile = inFolder(folder, "fonts", "fonts.yaml");
  if (!existsSync(ownFile)) return fonts;
  const own = await readFonts(ownFile, (path, place) => ownFont(folder, path, place));
  return { families: { ...fonts.families, ...own.families }, fallback: [...own.fallback, ...fonts.fallback] };
}

const markdownFiles = (folder: string): string[] => listFiles(folder).filter((file) => file.endsWith(".md"));

async function loadTemplates(folder: string, name: string): Promise<Record<string, Template>> {
  const templates: Record<string, Template> = {};
  for (const from of [packageFile("templates"), packageFile("templates", name)]) {
    for (const file of markdownFiles(from)) templates[basename(file, ".md")] = await readMarkdown(join(from, file));
  }
  const problems: Diagnostic[] = [];
  for (const file of markdownFiles(inFolder(folder, "templates"))) {
    try {
      const template = await readMarkdown(inFolder(folder, "templates", file));
      scanTemplate(template, "any", problems);
      templates[basename(file, ".md")] = template;
    } catch (error) {
      fileFault(problems, error);
    }
  }
  if (problems.length > 0) throw new InputError(problems);
  return templates;
}

/** A bundled style, overridden by the style.yaml, templates/ and fonts/ of the book's folder. */
export async function loadDesign(folder: string, name: string, place: Place): Promise<Design> {
  if (!styleNames().includes(name)) {
    const expected = styleNames().join(", ");
    throw new InputError([
      {
        rule: "unknown-style",
        place,
        message: "There is no such style.",
        found: name,
        expected,
        hint: suggest(name, styleNames()),
      },
    ]);
  }
  const [bundledFonts, symbols] = await bundledType();
  const style = await loadOverridden(styleSchema, folder, name, "style.yaml");
  const trains = await loadOverridden(trainStyleSchema, folder, name, "trains.yaml");
  const fonts = await loadFonts(folder, bundledFonts);
  const families = Object.keys(fonts.families);
  const unknown = [...Object.values(style.data.fonts), ...fonts.fallback].filter(
    (family) => !families.includes(family),
  );
  if (unknown.length > 0) {
    const message = "There is no such font family.";
    throw new InputError(
      unknown.map((found) => ({
        rule: "unknown-font",
        place: style.placeOf(["fonts"]),
        message,
        found,
        hint: suggest(found, families),
      })),
    );
  }
  const ownSymbols = inFolder(folder, "fonts", "symbols.yaml");
  const added = existsSync(ownSymbols) ? (await readYaml(symbolsSchema, ownSymbols)).data : {};
  return {
    style: style.data,
    trains: trains.data,
    fonts,
    symbols: { ...symbols.data, ...added },
    templates: await loadTemplates(folder, name),
  };
}
