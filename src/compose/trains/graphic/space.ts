import { addTo } from "../../../trains/network.ts";

export interface Point {
  x: number;
  y: number;
}

/** A rectangle about its centre, turned by `angle` radians. */
export interface Patch extends Point {
  width: number;
  height: number;
  angle: number;
}

export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** A patch with what every comparison needs of it. */
export interface Outline extends Box {
  patch: Patch;
  cos: number;
  sin: number;
}

export function outlineOf(patch: Patch): Outline {
  const { x, y, width, height, angle } = patch;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const across = (Math.abs(width * cos) + Math.abs(height * sin)) / 2;
  const down = (Math.abs(width * sin) + Math.abs(height * cos)) / 2;
  return { patch, cos, sin, left: x - across, right: x + across, top: y - down, bottom: y + down };
}

function apartAlongSides({ patch: own, cos, sin }: Outline, other: Outline): boolean {
  const { x, y, width, height } = other.patch;
  const along = Math.abs(cos * other.cos + sin * other.sin);
  const athwart = Math.abs(cos * other.sin - sin * other.cos);
  return (
    2 * Math.abs((x - own.x) * cos + (y - own.y) * sin) >= own.width + width * along + height * athwart ||
    2 * Math.abs((y - own.y) * cos - (x - own.x) * sin) >= own.height + width * athwart + height * along
  );
}

/** Two rectangles are apart if and only if they are so along a side of one of them. */
export function collide(a: Outline, b: Outline): boolean {
  const isNear = a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  return isNear && !apartAlongSides(a, b) && !apartAlongSides(b, a);
}

export function patchAlong(from: Point, to: Point, weight: number): Patch {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  return {
    x: from.x + dx / 2,
    y: from.y + dy / 2,
    width: Math.hypot(dx, dy),
    height: weight,
    angle: Math.atan2(dy, dx),
  };
}

const SQUARE = 16;

/** What is taken on a page. Patches are filed by squares, so that a new one is compared with its neighbours only. */
export class Space {
  private readonly squares = new Map<number, Outline[]>();

  private keysOf({ left, right, top, bottom }: Box): number[] {
    const keys: number[] = [];
    for (let column = Math.floor(left / SQUARE); column * SQUARE <= right; column++)
      for (let row = Math.floor(top / SQUARE); row * SQUARE <= bottom; row++) keys.push(column * 4096 + row);
    return keys;
  }

  take(patch: Patch): void {
    const outline = outlineOf(patch);
    for (const key of this.keysOf(outline)) addTo(this.squares, key, outline);
  }

  isFree(outline: Outline): boolean {
    return this.keysOf(outline).every((key) => !this.squares.get(key)?.some((taken) => collide(outline, taken)));
  }
}
