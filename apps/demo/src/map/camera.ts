import type { City } from '../database/city';

export type Position = Pick<City, 'longitude' | 'latitude'>;
export type Point = readonly [x: number, y: number];

/** Pixels to a radian. Closer in, the cities are too far apart to draw the land. */
const CLOSEST = 12_000;
const CLOSEST_FIT = 1200;
/** The pixels that a fit leaves on each side, for labels, the caption and the zoom buttons. */
const MARGIN = { x: 56, y: 26 };
const WORLD: readonly Position[] = [
  { longitude: -165, latitude: 71 },
  { longitude: 179, latitude: -52 },
];

/** Miller's projection, in radians, with y going down. */
export function project({ longitude, latitude }: Position): Point {
  return [(longitude * Math.PI) / 180, -1.25 * Math.log(Math.tan(Math.PI / 4 + (latitude * Math.PI) / 450))];
}

export const clamp = (value: number, low: number, high: number) => Math.max(low, Math.min(value, high));

/** Which part of the world is in view. It keeps to what it last fitted until the user moves it. */
export class Camera {
  width = 1;
  height = 1;
  x = 0;
  y = 0;
  scale = 1;
  #fitted: readonly Position[] | undefined = WORLD;

  resize(width: number, height: number): void {
    Object.assign(this, { width, height });
    if (this.#fitted) this.fit(this.#fitted);
  }

  toScreen(position: Position): Point {
    const [x, y] = project(position);
    return [(x - this.x) * this.scale + this.width / 2, (y - this.y) * this.scale + this.height / 2];
  }

  /** Shows all of these, or the world if there are none. */
  fit(positions: readonly Position[] = []): void {
    this.#fitted = positions.length > 0 ? positions : WORLD;
    const points = this.#fitted.map(project);
    const [[left, right], [top, bottom]] = [0, 1].map((axis) => {
      const values = points.map((point) => point[axis]);
      return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
    });
    this.x = (left + right) / 2;
    this.y = (top + bottom) / 2;
    const across = Math.max(1, this.width - 2 * MARGIN.x) / (right - left);
    const down = Math.max(1, this.height - 2 * MARGIN.y) / (bottom - top);
    this.scale = Math.min(across, down, CLOSEST_FIT);
  }

  pan(right: number, down: number): void {
    this.#fitted = undefined;
    this.x = clamp(this.x + right / this.scale, -Math.PI, Math.PI);
    this.y = clamp(this.y + down / this.scale, -2, 1.5);
  }

  /** The point on the screen stays where it is. */
  zoom(factor: number, [x, y]: Point = [this.width / 2, this.height / 2]): void {
    const before = this.scale;
    this.scale = clamp(before * factor, Math.min(before, this.width / 8), CLOSEST);
    const growth = this.scale / before - 1;
    this.pan((x - this.width / 2) * growth, (y - this.height / 2) * growth);
  }
}
