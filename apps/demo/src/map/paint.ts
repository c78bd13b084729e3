import type { City } from '../database/city';
import { type Camera, clamp, type Point } from './camera';
import { landImage } from './land';

export type Dot = Pick<City, 'id' | 'name' | 'population' | 'longitude' | 'latitude'>;

export interface Scene {
  land: Float32Array;
  results: readonly Dot[];
  /** Places with a label: the open one and those like it, or the stops of a trip. */
  pins: readonly Dot[];
  isRoute: boolean;
}

type Context = CanvasRenderingContext2D;

/** The pixels that the zoom buttons cover at the right edge. */
const BUTTONS = 48;

/** A canvas cannot read `light-dark()`, but its style can. */
function themeColor(canvas: HTMLCanvasElement, name: string): string {
  canvas.style.color = `var(--${name})`;
  return getComputedStyle(canvas).color;
}

function circle(context: Context, [x, y]: Point, radius: number): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fill();
}

function paintResults(context: Context, camera: Camera, { results, pins }: Scene): void {
  const least = results.length > 300 ? 0.7 : 2.5;
  const growth = Math.min(1, Math.sqrt(camera.scale / 300)) / 700;
  context.fillStyle = themeColor(context.canvas, 'accent');
  context.globalAlpha = pins.length > 0 ? 0.3 : 0.6;
  for (const dot of results) {
    circle(context, camera.toScreen(dot), least + Math.min(8, Math.sqrt(dot.population) * growth));
  }
  context.globalAlpha = 1;
}

function paintPins(context: Context, camera: Camera, { pins, isRoute }: Scene): void {
  context.fillStyle = context.strokeStyle = themeColor(context.canvas, 'pin');
  context.lineWidth = 2;
  context.beginPath();
  if (isRoute) for (const pin of pins) context.lineTo(...camera.toScreen(pin));
  context.stroke();
  for (const [at, pin] of pins.entries()) circle(context, camera.toScreen(pin), at === 0 ? 7 : 4.5);
}

/** Earlier places win where labels would overlap. */
function paintLabels(context: Context, camera: Camera, places: readonly Dot[]): void {
  Object.assign(context, { font: '600 12px system-ui', textAlign: 'center', lineJoin: 'round', lineWidth: 3 });
  context.fillStyle = themeColor(context.canvas, 'text');
  context.strokeStyle = themeColor(context.canvas, 'sea');
  const taken: { x: number; y: number; half: number }[] = [];
  for (const place of places) {
    const [dotX, y] = camera.toScreen(place);
    const half = context.measureText(place.name).width / 2 + 4;
    // A label slides clear of the edge and the buttons, but never off its dot.
    const x = clamp(clamp(dotX, half, camera.width - BUTTONS - half), dotX - half, dotX + half);
    if (taken.some((other) => Math.abs(other.x - x) < other.half + half && Math.abs(other.y - y) < 18)) continue;
    taken.push({ x, y, half });
    context.strokeText(place.name, x, y - 10);
    context.fillText(place.name, x, y - 10);
  }
}

export function paint(canvas: HTMLCanvasElement, camera: Camera, scene: Scene): void {
  // Setting the size also clears the canvas and resets its state.
  canvas.width = Math.ceil(camera.width * devicePixelRatio);
  canvas.height = Math.ceil(camera.height * devicePixelRatio);
  const context = canvas.getContext('2d') as Context;
  context.putImageData(landImage(scene.land, camera, canvas), 0, 0);
  context.globalCompositeOperation = 'source-in';
  context.fillStyle = themeColor(canvas, 'land');
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.globalCompositeOperation = 'source-over';
  context.scale(devicePixelRatio, devicePixelRatio);
  paintResults(context, camera, scene);
  paintPins(context, camera, scene);
  paintLabels(context, camera, scene.pins.length > 0 ? scene.pins : scene.results.slice(0, camera.width / 60));
}
