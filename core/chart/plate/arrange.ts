// Where everything stands on a plate: a lane for each strand, slots in each lane, and the bars in a gutter before each slot.
import { laneOf, type LeadingType } from '../../interpretation/leading-types';
import { groupBy, indexOfLargest, largest, sum, sumsBefore } from '../../math/arrays';
import { quantile } from '../../math/statistics';
import type { Image } from '../../model/records/pictures';
import { PITCH } from '../shapes/grid';
import { LABEL_SIZE, LINE, type Box, type Size } from '../shapes/scene';
import type { Typesetter } from '../shapes/typesetter';

/** Of the drawings, from the one that is wanted to the least that can be made out. */
const SIZES = [50, 42, 35, 28, 22, 16];
/** Names wrap at so many times that size: under drawings, and without any. */
const NAME_WIDTHS = { pictured: 1.3, plain: 2 };
/** A longer word is broken. */
const LONGEST_WORD = 90;
const MOST_SLOTS = 10;
/** From one bar to the next. */
const TRACK = 4;
export const PADDING = 7;
export const UNDER_PICTURE = 3;

export interface Entry extends LeadingType {
  name: string;
  image: Image | undefined;
}

/** What a plate must hold. */
export interface Contents {
  entries: Entry[];
  /** For each stage, the lines of text that its row must have room for. */
  captionLines: number[];
  /** The least width of a strand's lane, and of the whole. */
  laneWidth: (strand: number) => number;
  leastWidth: number;
}

/** The box is that of its drawing, and may have no height. Its name begins below. */
export interface Cell extends Entry, Box {
  lines: string[];
  /** Where its bar stands, if it has one. */
  barX: number | null;
}

export interface Arrangement extends Size {
  cells: Cell[];
  lanes: { strand: number; x: number; width: number }[];
  /** Where each stage begins, and the last ends. */
  edges: number[];
}

type Seat = Entry & { slot: number; tier: number; track: number | null };

interface Lane {
  strand: number;
  seats: Seat[];
  /** Where each slot ends. */
  ends: number[];
  width: number;
}

/** Each stage's entries fill the slots tier by tier. A bar takes the nearest track that is free for all its stages. */
function seated(entries: Entry[], slots: number, cellWidth: number, leastWidth: number): Lane {
  const seats = [...groupBy(entries, ({ stage }) => stage).values()].flatMap((own) =>
    own.map((entry, at): Seat => ({ ...entry, slot: at % slots, tier: Math.floor(at / slots), track: null })),
  );
  const taken = Array.from({ length: slots }, (): number[] => []);
  for (const seat of seats.filter(({ first, last }) => last > first).sort((a, b) => a.first - b.first)) {
    const tracks = taken[seat.slot];
    // Two bars end to end would be read as one.
    const free = tracks.findIndex((last) => last + 1 < seat.first);
    seat.track = free < 0 ? tracks.length : free;
    tracks[seat.track] = seat.last;
  }
  const edges = sumsBefore(taken.map(({ length }) => PADDING + (length && length + 0.5) * TRACK + cellWidth));
  const width = Math.max(leastWidth, edges[slots] + PADDING);
  return { strand: entries[0].strand, seats, ends: [...edges.slice(1)], width };
}

/** The lane with most slots gives one up, until all fit the width or have but one. */
function lanesWithin({ entries, laneWidth }: Contents, cellWidth: number, room: number): Lane[] {
  const groups = [...groupBy(entries, laneOf)].sort(([a], [b]) => a - b).map(([, own]) => own);
  const laneWith = (own: Entry[], slots: number): Lane => seated(own, slots, cellWidth, laneWidth(own[0].strand));
  const fullest = (own: Entry[]): number =>
    largest([...groupBy(own, ({ stage }) => stage).values()].map(({ length }) => length));
  const lanes = groups.map((own) => laneWith(own, Math.min(MOST_SLOTS, fullest(own))));
  while (sum(lanes.map(({ width }) => width)) > room && lanes.some(({ ends }) => ends.length > 1)) {
    const widest = indexOfLargest(lanes.map(({ ends }) => ends.length));
    lanes[widest] = laneWith(groups[widest], lanes[widest].ends.length - 1);
  }
  return lanes;
}

function cellWidthFor(entries: Entry[], size: number, type: Typesetter): number {
  const names = entries.map(({ name }) => name);
  const isPictured = entries.some(({ image }) => image);
  const word = Math.min(LONGEST_WORD, type.widest(names.flatMap((name) => name.split(' '))));
  // A few long names wrap, and do not widen every slot.
  const widths = names.map(type.labelWidth);
  const limit = 2 * quantile(widths, 0.5);
  const usual = largest(widths.filter((width) => width <= limit));
  const wrapped = size * NAME_WIDTHS[isPictured ? 'pictured' : 'plain'];
  return Math.max(isPictured ? size : 0, word, Math.min(usual, wrapped));
}

function atSize(contents: Contents, size: number, room: number, type: Typesetter): Arrangement {
  const width = cellWidthFor(contents.entries, size, type);
  const lanes = lanesWithin(contents, width, room);
  const lefts = sumsBefore(lanes.map((lane) => lane.width));
  const placed = lanes.flatMap(({ seats, ends }, lane) =>
    seats.map((seat) => {
      const x = lefts[lane] + ends[seat.slot] - width;
      const barX = seat.track === null ? null : x - (seat.track + 1.5) * TRACK;
      return { ...seat, x, width, barX, lines: type.wrap(seat.name, LABEL_SIZE, width + 1e-6) };
    }),
  );
  const byStage = groupBy(placed, ({ stage }) => stage);
  const [cells, edges]: [Cell[], number[]] = [[], [0]];
  contents.captionLines.forEach((captionLines, stage) => {
    // Drawings and names line up across all lanes.
    const tiers = [...groupBy(byStage.get(stage) ?? [], ({ tier }) => tier).values()].map((own) => {
      const height = own.some(({ image }) => image) ? size : 0;
      const names = LINE * largest(own.map(({ lines }) => lines.length));
      return { own, height, whole: height + UNDER_PICTURE + names + (height ? PADDING : UNDER_PICTURE) };
    });
    const tops = sumsBefore(tiers.map(({ whole }) => whole));
    const rowHeight = Math.max(tops[tiers.length], captionLines * PITCH) + PADDING;
    const top = edges[stage] + (rowHeight - tops[tiers.length] + (tiers[0]?.height ? PADDING : 0)) / 2;
    cells.push(...tiers.flatMap(({ own, height }, at) => own.map((cell) => ({ ...cell, y: top + tops[at], height }))));
    edges.push(edges[stage] + rowHeight);
  });
  return {
    cells,
    edges,
    lanes: lanes.map((lane, at) => ({ strand: lane.strand, x: lefts[at], width: lane.width })),
    width: Math.max(contents.leastWidth, lefts[lanes.length]),
    height: edges[edges.length - 1],
  };
}

/** With the largest drawings that fit the room, or else with the smallest. */
export function arrange(contents: Contents, room: Size, type: Typesetter): Arrangement {
  const fitting = SIZES.find((size) => {
    const { width, height } = atSize(contents, size, room.width, type);
    return width <= room.width && height <= room.height;
  });
  // Where height is free, too many lanes are no reason for tiny drawings.
  return atSize(contents, fitting ?? SIZES[room.height < Infinity ? SIZES.length - 1 : 2], room.width, type);
}
