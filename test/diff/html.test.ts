import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { toHtml } from "../../src/diff/formats/html.ts";
import { chromiumPath, launchChromium } from "../support/optional.ts";
import { compare, twoFiles } from "./support.ts";

const chromium = chromiumPath();

describe.skipIf(!chromium)("the HTML report in Chromium", () => {
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  let grid = "";
  beforeAll(async () => {
    browser = await launchChromium(chromium);
    grid = toHtml(await compare("sj-1940-ts15", "sj-1940-ts15@corrected", { table: "brake-grid" }));
  });
  afterAll(() => browser?.close());

  async function open(html) {
    const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
    onTestFinished(() => page.close());
    await page.setContent(html);
    return page;
  }

  it("shows the whole table, or with the switch its changed rows only", async () => {
    const page = await open(grid);
    const rows = page.locator(".whole tbody tr:visible th");
    expect(await rows.count()).toBe(43);
    await page.getByLabel("Changed rows only").check();
    expect(await rows.allTextContents()).toEqual(["18", "22", "23", "34", "39"]);
  });

  it("marks a changed cell by more than colour", async () => {
    const cell = (await open(grid)).locator("td.changed").first();
    const decorated = (node) => `${node.textContent} ${getComputedStyle(node).textDecorationLine}`;
    expect(await cell.locator("del").evaluate(decorated)).toBe("1090 line-through");
    expect(await cell.locator("ins").evaluate(decorated)).toBe("1080 underline");
  });

  it("keeps the header and the keys in sight", async () => {
    const page = await open(grid);
    const frame = page.locator(".scroll");
    const scrolled = await frame.evaluate((node) => {
      node.scrollTo(500, 400);
      return [node.scrollLeft, node.scrollTop];
    });
    expect(scrolled).toEqual([500, 400]);
    const { x, y } = await frame.boundingBox();
    expect((await page.locator(".whole thead th").last().boundingBox()).y - y).toBeCloseTo(2, 0);
    expect((await page.locator(".whole tbody th").last().boundingBox()).x - x).toBeGreaterThan(0);
  });

  it("leads from an explanation to its cell", async () => {
    const page = await open(grid);
    const target = await page.locator(".notes a").last().getAttribute("href");
    expect(await page.locator(target).textContent()).toBe("305 310 +5 t");
  });

  it("keeps a cell's text as text, and refers to no other file", async () => {
    const [markup, braces] = ["<img src=x onerror=document.title=1></td>", "{{a}} &amp;"];
    const page = await open(toHtml(await compare(...twoFiles(`id,<b>x\nk,${braces}\n`, `id,<b>x\nk,${markup}\n`))));
    expect(await page.locator("td.changed > *").allTextContents()).toEqual([braces, markup]);
    expect(await page.locator(".whole thead th").last().textContent()).toBe("<b>x");
    expect(await page.locator("img, b, script, link, [src]").count()).toBe(0);
  });
});
