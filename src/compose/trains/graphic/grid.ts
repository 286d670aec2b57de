import type { TrainStyle } from "../../../edition/schema/trains.ts";
import type { Line, Post } from "../../../trains/model.ts";
import { isMinor } from "../train-rows.ts";
import { type Label, type Measure, pathThrough, type Sheet } from "./sheet.ts";
import type { Box } from "./space.ts";

/** A part of a line during some hours, and where it stands on the sheet. */
export interface Grid extends Box {
  line: Line;
  /** The height of each post that is shown, in order. */
  levels: Map<Post, number>;
  /** In minutes. */
  from: number;
  until: number;
}

/** Between two places' lines, so that their names and minutes have room. */
export const LEAST_STEP = 12;
/** Above the first place and below the last, for their minutes. */
export const OVERHANG = 7;
const [NAME, FIGURE, GAP, PROFILE] = [6.6, 5.4, 3, 16];

export function xOf({ left, right, from, until }: Grid, minutes: number): number {
  return left + ((right - left) * (minutes - from)) / (until - from);
}

/** To scale, except that places which lie close together are moved apart. */
export function levelsOf(posts: Post[], top: number, height: number): Map<Post, number> {
  const lengths = posts.slice(1).map(({ km }, index) => Math.abs(km - (posts[index] as Post).km) || 1);
  const stepsAt = (scale: number): number[] => lengths.map((length) => Math.max(LEAST_STEP, length * scale));
  let [low, high] = [0, height / Math.max(...lengths)];
  for (let round = 0; round < 30; round++) {
    const middle = (low + high) / 2;
    if (stepsAt(middle).reduce((sum, step) => sum + step, 0) > height) high = middle;
    else low = middle;
  }
  const steps = [0, ...stepsAt(low)];
  let y = top;
  return new Map(
    posts.map((post, index) => {
      y += steps[index] ?? 0;
      return [post, y];
    }),
  );
}

/** The columns on either side of the grid. */
export interface Margins {
  left: number;
  right: number;
  draw: (sheet: Sheet, grid: Grid) => void;
}

export function marginsFor(posts: Post[], measure: Measure, words: TrainStyle["graphic"], decimal: string): Margins {
  const figure = (value: number | undefined, digits: number): Label =>
    measure(value?.toFixed(digits).replace(".", decimal).replace("-", "−") ?? "", FIGURE, { font: "figures" });
  const rows = posts.map((post) => {
    const { site } = post;
    const type = isMinor(site) ? { italic: true } : { bold: site.kind === "junction" };
    const name = site.kind === "railbus-halt" ? `(${site.name})` : site.name;
    return {
      post,
      name: measure(site.unattended && isMinor(site) ? `${name} (${words.unattended})` : name, NAME, type),
      signature: measure(site.signature, NAME, type),
      km: figure(post.km / 1000, 1),
      height: figure(post.height, 0),
    };
  });
  const heads = { km: measure(words.km, FIGURE), height: measure(words.height, FIGURE) };
  const widest = (column: "name" | "signature" | "km" | "height"): number =>
    Math.max(...rows.map((row) => row[column].width));
  const heights = posts.flatMap(({ height }) => height ?? []);
  const [lowest, highest] = [Math.min(...heights), Math.max(...heights)];
  const kmRight = Math.max(widest("km"), heads.km.width);
  const profile = heights.length > 0 ? Math.max(heads.height.width, PROFILE + GAP + widest("height")) + GAP : 0;

  const draw = (sheet: Sheet, grid: Grid): void => {
    const [trackX, signatureX] = [grid.right + 1.5 * GAP, grid.right + 4.5 * GAP];
    const profileX = signatureX + widest("signature") + 3 * GAP;
    const outline = [];
    sheet.write(heads.km, { x: kmRight, y: grid.top - 1 }, "right");
    for (const [index, { post, name, signature, km, height }] of rows.entries()) {
      const y = grid.levels.get(post) ?? 0;
      sheet.write(km, { x: kmRight, y }, "right");
      sheet.write(name, { x: kmRight + 1.5 * GAP, y }, "left");
      sheet.write(signature, { x: signatureX, y }, "left");
      if (post.building)
        sheet.dot({ x: post.building === "left" ? signatureX - 2.4 : signatureX + signature.width + 2.4, y }, 1.1);
      if (post.height !== undefined) {
        outline.push({ x: profileX + 2 + ((PROFILE - 2) * (post.height - lowest)) / (highest - lowest || 1), y });
        sheet.write(height, { x: profileX + profile - GAP, y }, "right");
      }
      const below = grid.levels.get(posts[index + 1] as Post);
      const section = post.site.legs.find(({ from, forward }) => from === post && forward)?.section;
      for (const dx of below === undefined ? [] : section?.track === "single" ? [0] : [-0.9, 0.9])
        sheet.draw(pathThrough([y, below ?? y].map((level) => ({ x: trackX + dx, y: level }))), { weight: 0.7 });
    }
    if (outline.length === 0) return;
    sheet.write(heads.height, { x: profileX + profile - GAP, y: grid.top - 1 }, "right");
    const base = [outline.at(-1), outline[0]].map((end) => ({ x: profileX, y: end?.y ?? 0 }));
    sheet.draw(`${pathThrough([...outline, ...base])}Z`, { fill: true, grey: 0.82 });
    sheet.draw(pathThrough(outline), { weight: 0.5 });
  };
  return { left: kmRight + widest("name") + 2.5 * GAP, right: widest("signature") + 6.5 * GAP + profile, draw };
}

export function drawGrid(sheet: Sheet, grid: Grid, measure: Measure): void {
  const { left, right, top, bottom } = grid;
  const upright = (minutes: number): string => pathThrough([top, bottom].map((y) => ({ x: xOf(grid, minutes), y })));
  const perHour = xOf(grid, grid.from + 60) - left;
  const step = perHour >= 30 ? 10 : 30;
  const ticks = Array.from({ length: (grid.until - grid.from) / step + 1 }, (_, index) => grid.from + index * step);
  const hours = ticks.filter((minutes) => minutes % 60 === 0);
  const lines = (wanted: (minutes: number) => boolean): string => ticks.filter(wanted).map(upright).join("");
  sheet.draw(
    lines((minutes) => minutes % 30 !== 0),
    { weight: 0.15, grey: 0.7 },
  );
  sheet.draw(
    lines((minutes) => minutes % 60 === 30),
    { weight: 0.25, grey: 0.5 },
  );
  sheet.draw(hours.map(upright).join(""), { weight: 0.4, grey: 0.25 });
  for (const minutes of hours.filter((_, index) => index % Math.ceil(11 / perHour) === 0)) {
    const hour = minutes > grid.from && minutes % 1440 === 0 ? 24 : (minutes / 60) % 24;
    const label = measure(String(hour), NAME, { bold: true, font: "figures" });
    for (const y of [top - 4.5, bottom + 4.5]) sheet.write(label, { x: xOf(grid, minutes), y }, "centre");
  }
  for (const [{ site }, y] of grid.levels) {
    const isStation = site.kind === "station" || site.kind === "junction";
    sheet.draw(
      pathThrough([left, right].map((x) => ({ x, y }))),
      isStation ? { weight: 0.35 } : { weight: 0.25, dash: [2, 1.5] },
    );
  }
  sheet.draw(`${pathThrough([{ x: left, y: top }])}H${right}V${bottom}H${left}Z`, { weight: 0.8 });
}
