/** From Paul Tol's schemes, which stay distinct under colour blindness, ordered so that neighbours differ. */
const PALETTE = ['#4477aa', '#44aa99', '#cc6677', '#999933', '#88ccee', '#882255', '#117733', '#ddcc77', '#aa4499'];

export function paletteColour(index: number): string {
  return PALETTE[index % PALETTE.length];
}

/** Okabe and Ito's colour-blind-safe set, without the yellow that vanishes on white. */
export const KIND_COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9'];

/** The same, then darker ones from Paul Tol's schemes, for the strands and the values of a field. */
export const MANY_COLOURS = [...KIND_COLOURS, '#332288', '#882255', '#117733', '#999933', '#663333', '#555555'];
/** Beyond this many strands, finds in their colours would be confetti. */
export const MOST_COLOURED_STRANDS = 4;

export function kindColour(index: number): string {
  return MANY_COLOURS[index % MANY_COLOURS.length];
}

/** A colour thinned with white: 1 is the colour itself. Solid tints print more reliably than transparency. */
export function tint(colour: string, strength: number): string {
  const channels = [1, 3, 5].map((at) => Math.round(255 - (255 - parseInt(colour.slice(at, at + 2), 16)) * strength));
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}
