// The strokes of the example's drawings. They stand on a sheet 100 units high, about the axis x = 0.
export const [INK, SHADE] = ['#1a1a1a', '#dcdcdc'];

/** Path data, with its numbers rounded. */
export function d(parts: TemplateStringsArray, ...values: number[]): string {
  return String.raw(parts, ...values.map((value) => Math.round(10 * value) / 10));
}

export function shape(data: string, fill = '#fff'): string {
  return `<path d="${data}" fill="${fill}"/>`;
}

export function fine(data: string): string {
  return `<path d="${data}" stroke-width=".8"/>`;
}

export function mirrored(right: string, left = right): string {
  return `<g transform="scale(-1 1)">${left}</g>${right}`;
}

/** From its right half, which begins and ends on the axis. */
export function flat(half: string): string {
  return mirrored(shape(half));
}

/** The same, lit from the left. */
export function ridged(half: string): string {
  return mirrored(shape(half, SHADE), shape(half));
}

export function disc(x: number, y: number, radius: number, fill = '#fff'): string {
  return shape(
    d`M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0Z`,
    fill,
  );
}

export function dot(x: number, y: number): string {
  return disc(x, y, 0.4, INK);
}

/** Ring and dot, or a rivet. */
export function eye(x: number, y: number, radius = 2.6): string {
  return disc(x, y, radius) + dot(x, y);
}

/** At even steps from `from` to `to`; a single one stands between them. */
export function row(count: number, from: number, to: number, draw: (at: number) => string): string {
  return Array.from({ length: count }, (_, index) =>
    draw(from + (to - from) * (count > 1 ? index / (count - 1) : 0.5)),
  ).join('');
}

/** Copies turned about (0, y), by degrees clockwise. */
export function fan(count: number, from: number, to: number, y: number, part: string): string {
  return row(count, from, to, (angle) => `<g transform="${d`rotate(${angle} 0 ${y})`}">${part}</g>`);
}

export function sheet(width: number, parts: string[]): string {
  const pen = `fill="none" stroke="${INK}" stroke-width="1.4" stroke-linecap="round" stroke-linejoin="round"`;
  const frame = `width="${width}" height="100" viewBox="${-width / 2} 0 ${width} 100"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${frame}><g ${pen}>${parts.join('')}</g></svg>`;
}
