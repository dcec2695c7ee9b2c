/** From Paul Tol's schemes, which stay distinct under colour blindness, ordered so that neighbours differ. */
const PALETTE = ['#4477aa', '#44aa99', '#cc6677', '#999933', '#88ccee', '#882255', '#117733', '#ddcc77', '#aa4499'];

export function paletteColour(index: number): string {
  return PALETTE[index % PALETTE.length];
}

/** A colour thinned with white: 1 is the colour itself. Solid tints print more reliably than transparency. */
export function tint(colour: string, strength: number): string {
  const channels = [1, 3, 5].map((at) => Math.round(255 - (255 - parseInt(colour.slice(at, at + 2), 16)) * strength));
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}
