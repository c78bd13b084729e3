import { figure, type Result, speedAgainst } from './report';
import type { Heat } from './run-size';

const ROW = 22;
const TOP = 52;
const LABELS = 440;
/** Pixels for each tenfold. */
const DECADE = 110;
const TICKS = [0.1, 1, 10, 100, 1000];

function xOf(speed: number): number {
  return Math.round(LABELS + DECADE * (1 + Math.log10(Math.min(Math.max(speed, 0.1), 1000))));
}

function label(x: number, y: number, anchor: 'start' | 'middle' | 'end', text: string): string {
  const escaped = text.replaceAll('`', '').replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x}" y="${y}" text-anchor="${anchor}">${escaped}</text>`;
}

/** An SVG of Varve's speed against the heat's next peer, on a logarithmic scale. Losses point left. */
export function chart(results: readonly Result[], { peers: [, peer], documents }: Heat): string {
  const [width, height, even] = [xOf(1000) + 40, TOP + ROW * results.length + 8, xOf(1)];
  const title = `Speed of Varve against ${peer}, on ${figure(documents)} cities`;
  const ticks = TICKS.flatMap((speed) => [
    `<path d="M${xOf(speed)} ${TOP - 4}V${height - 8}" stroke="${speed === 1 ? '#555' : '#ddd'}"/>`,
    label(xOf(speed), TOP - 10, 'middle', `${speed}x`),
  ]);
  const bars = results.flatMap((result, at) => {
    const speed = speedAgainst(result, peer);
    const [x, y] = [xOf(speed), TOP + ROW * at];
    return [
      label(LABELS - 12, y + 15, 'end', result.scenario.title),
      `<path d="M${even} ${y + 11}H${x}" stroke-width="14" stroke="${speed < 1 ? '#c2410c' : '#0f766e'}"/>`,
      label(Math.max(x, even) + 6, y + 15, 'start', `${figure(speed)}x`),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12">`,
    `<title>${title}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    label(width / 2, 18, 'middle', title),
    ...ticks,
    ...bars,
    '</svg>\n',
  ].join('\n');
}
