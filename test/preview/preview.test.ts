import { spawn } from "node:child_process";
import { once } from "node:events";
import { request } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { startPreview } from "../../src/preview/preview.ts";
import { takeSnapshot } from "../../src/preview/snapshot.ts";
import { bookFolder, editFile, tsv, writeFiles } from "../support/book.ts";
import { CLI, run } from "../support/cli.ts";
import { chromiumPath, launchChromium } from "../support/optional.ts";
import { bookYaml } from "../support/set.ts";

async function previewing(folder) {
  const builds = [];
  const preview = await startPreview({ folder, transcriptions: [] }, 0, (snapshot) => builds.push(snapshot));
  onTestFinished(preview.close);
  return { url: preview.url, builds };
}

async function statusOf(url, options) {
  const [response] = await once(request(url, options).end(), "response");
  response.resume();
  return response.statusCode;
}

test("it serves the viewer, the pages and their fonts, to a local host only, and nothing else", async () => {
  const { url, builds } = await previewing(bookFolder());
  const { pages, fonts } = builds[0].drawing;
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  for (const path of ["/", `/pages/${pages[0].id}`, `/fonts/${[...fonts.keys()][0]}`]) {
    expect(await statusOf(url, { path })).toBe(200);
    expect(await statusOf(url, { path, headers: { host: "localhost:8080" } })).toBe(200);
    for (const host of ["example.test", "localhost.example.test", "127.0.0.1.example.test"])
      expect(await statusOf(url, { path, headers: { host } })).toBe(403);
  }
  for (const path of [
    "/book.yaml",
    "/sections/text.md",
    "/pages/../book.yaml",
    "/fonts/%2e%2e%2fbook.yaml",
    "/pages/constructor",
    "//",
  ])
    expect(await statusOf(url, { path }), path).toBe(404);
  expect(await statusOf(url, { method: "POST" })).toBe(405);
});

test("it starts on a broken book, and shows it once it is mended", async () => {
  const folder = bookFolder({ "sections/text.md": "{{tabel}}" });
  const { builds } = await previewing(folder);
  expect(builds).toMatchObject([{ isBroken: true, drawing: undefined, diagnostics: [{ rule: "unknown-helper" }] }]);
  writeFiles(folder, { "sections/text.md": "Lagad." });
  await vi.waitFor(() => expect(builds.at(-1)).toMatchObject({ isBroken: false, diagnostics: [] }), 20_000);
});

test("open findings come with the pages, and a book's text stays text", async () => {
  const folder = bookFolder({
    "sections/text.md": '{{table "t"}}\n',
    "tables/t.tsv": tsv("a", "<script>&"),
    "tables/brake-grid.tsv": tsv("ratio|10", "8|130"),
    "tables/brake-grid.yaml": "grid: { formula: tons }",
  });
  const { drawing, isBroken, diagnostics } = await takeSnapshot({ folder, transcriptions: [] });
  expect([isBroken, diagnostics.map(({ found }) => found)]).toEqual([false, ["130"]]);
  expect(drawing.svgs.get(drawing.pages[0].id)).toContain(">&#60;script&#62;&#38;</text>");
});

test("a port that is taken, or is no port, is wrong usage", async () => {
  const folder = bookFolder();
  const { port } = new URL((await previewing(folder)).url);
  expect(run(["preview", folder, "--port", port])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("in use"),
  });
  expect(run(["preview", folder, "--port", "65536"]).status).toBe(2);
});

const chromium = chromiumPath();
test.skipIf(!chromium)(
  "in Chromium, an edited cell changes the page, and a broken file shows its diagnostic",
  async () => {
    const folder = bookFolder({
      "book.yaml": bookYaml("{ id: text, pages: 1-5 }", "{ id: speeds, pages: 6 }"),
      "sections/text.md": "Ett.\n\n{{page}}\n\nTvå.\n",
      "sections/speeds.md": '{{table "speed-restrictions"}}\n',
      "tables/speed-restrictions.tsv": tsv("stretch|speed", "Åby—Ek|65"),
    });
    const editTable = (from, to) =>
      editFile(join(folder, "tables/speed-restrictions.tsv"), (text) => text.replace(from, to));
    const server = spawn(process.execPath, [CLI, "preview", folder, "--port", "0"], {
      stdio: ["ignore", "pipe", "ignore"],
    });
    onTestFinished(() => void server.kill());
    const [address] = await once(server.stdout, "data");
    const browser = await launchChromium(chromium);
    onTestFinished(() => browser.close());
    const page = await browser.newPage({ viewport: { width: 900, height: 600 } });
    const errors = [];
    page.on("pageerror", (error) => errors.push(error));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    const sheet = page.locator('figure[data-label="6"]');
    const cell = (text) => sheet.locator("text", { hasText: text });
    const top = async () => (await sheet.boundingBox()).y;

    await page.goto(String(address).trim());
    await cell("65").waitFor({ state: "attached" });
    expect(await page.evaluate("document.fonts.size")).toBeGreaterThan(0);
    await page.selectOption("#page", "6");
    await page.evaluate("scrollBy(0, 40)");
    const place = await top();
    expect(await page.evaluate("scrollY")).toBeGreaterThan(1000);

    editTable("65", "85");
    await cell("85").waitFor();
    expect(await cell("65").count()).toBe(0);

    writeFiles(folder, { "sections/text.md": "Ett.\n\n{{page}}\n\nTvå.\n\n{{page}}\n\nTre.\n" });
    await page.locator('figure[data-label="3"]').waitFor();
    expect(Math.abs((await top()) - place)).toBeLessThan(2);

    editTable("85", "<b>8S");
    await page.locator("pre").waitFor();
    expect(await page.textContent("pre")).toMatch(/speed-restrictions\.tsv:2: .*\[cell-type\]\n\s+found:\s+<b>8S/);
    expect(await cell("85").isVisible()).toBe(true);

    editTable("<b>8S", "95");
    await cell("95").waitFor();
    expect(await page.locator("#diagnostics").isVisible()).toBe(false);

    await page.reload();
    await cell("95").waitFor();
    expect(Math.abs((await top()) - place)).toBeLessThan(2);
    await page.selectOption("#zoom", "2");
    expect(Math.abs((await top()) - 2 * place)).toBeLessThan(5);
    expect(errors).toEqual([]);
  },
);
