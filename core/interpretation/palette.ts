/** From Paul Tol's schemes, which stay distinct under colour blindness, ordered so that neighbours differ. */
const PALETTE = ['#4477aa', '#cc6677', '#44aa99', '#ddcc77', '#882255', '#88ccee', '#117733', '#aa4499', '#999933'];

export function paletteColour(index: number): string {
  return PALETTE[index % PALETTE.length];
}

/**
 * The colours of a row of stages, given those that the user chose. Neighbours never share one: the palette steps aside,
 * and of two chosen ones that a merge or a new analysis has brought together, the later gives way.
 */
export function stageColours(chosen: (string | null)[]): string[] {
  const colours: string[] = [];
  for (const [index, own] of chosen.entries()) {
    const [before, after] = [colours.at(-1), chosen[index + 1]].map((colour) => colour?.toLowerCase());
    // Three tries suffice against two neighbours. They are far apart, so as not to take the next stage's own.
    const free = [0, 4, 7]
      .map((step) => paletteColour(index + step))
      .filter((colour) => colour !== before && colour !== after);
    colours.push(own && own.toLowerCase() !== before ? own : free[0]);
  }
  return colours;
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
