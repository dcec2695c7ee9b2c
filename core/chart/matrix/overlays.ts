// The user's highlights and notes, placed by what they are attached to.
import { tint } from '../../interpretation/palette';
import { stagesOfBothLevels } from '../../interpretation/stage-levels';
import { clamp } from '../../math/arrays';
import { ownAnnotations } from '../../model/project';
import { indexById, type Id } from '../../model/records/table';
import { annotationsOf } from '../../model/results/annotations';
import { remembered } from '../../remembered';
import type { ChartInput } from '../drawing';
import { PITCH, clipped, contains, rangesOf, type Grid, type Range } from '../shapes/grid';
import { GREY, INK, LABEL_SIZE, line, rect, text, type Layer, type Point, type Shape } from '../shapes/scene';

const NOTE_WIDTH = 115;

/** Every tile asks. */
const placesOf = remembered(indexById);

export function highlights({ project, result, options }: ChartInput, grid: Grid): Layer {
  const [rowOf, columnOf] = [placesOf(result.objects), placesOf(result.attributes)];
  const ranges = (ids: Id[], indexOf: Map<Id, number>, shown: Range): Range[] => {
    if (ids.length === 0) return [shown];
    return clipped(rangesOf(ids.flatMap((id) => indexOf.get(id) ?? []).sort((a, b) => a - b)), shown);
  };
  const shapes = annotationsOf(ownAnnotations(project), 'highlight').flatMap(({ objects, attributes, colour }) =>
    ranges(objects, rowOf, grid.rows).flatMap((rows) =>
      ranges(attributes, columnOf, grid.columns).map((columns) =>
        rect(grid.box(rows, columns), { fill: options.monochrome ? '#b0b0b0' : tint(colour, 0.6) }),
      ),
    ),
  );
  return { name: 'highlights', shapes };
}

/** What marks a note's anchor, and the start of the line that leads from there to its text. */
interface Pointer {
  marks: Shape[];
  leader: Point[];
}

function atStage(grid: Grid, { from, to }: Range, edge: number): Pointer {
  const [top, bottom] = [grid.y(from) + 1, grid.y(to) - 1];
  const bracket: Point[] = [
    [edge + 1, top],
    [edge + 4, top],
    [edge + 4, bottom],
    [edge + 1, bottom],
  ];
  return { marks: [line(bracket, GREY, 0.5)], leader: [[edge + 4, (top + bottom) / 2]] };
}

function atCell([x, y]: Point, edge: number): Pointer {
  return {
    marks: [{ kind: 'circle', x, y, radius: 5.6, stroke: INK, strokeWidth: 0.6 }],
    // Along the line between two rows, so that it strikes out no find or field.
    leader: [
      [x + 3.3, y + PITCH / 2],
      [edge + 4, y + PITCH / 2],
    ],
  };
}

function atRow(y: number, edge: number): Pointer {
  return {
    marks: [{ kind: 'circle', x: edge + 1, y, radius: 1.1, fill: GREY }],
    leader: [
      [edge + 1, y],
      [edge + 6, y],
    ],
  };
}

interface PlacedNotes {
  beside: (Pointer & { words: string })[];
  below: { x: number; words: string }[];
}

/** Those whose anchors are on this grid. */
function placedNotes({ project, result }: ChartInput, grid: Grid, edge: number): PlacedNotes {
  const [rowOf, columnOf] = [placesOf(result.objects), placesOf(result.attributes)];
  const { beside, below }: PlacedNotes = { beside: [], below: [] };
  for (const note of annotationsOf(ownAnnotations(project), 'note')) {
    const [row, column] = [rowOf.get(note.object ?? 0) ?? -1, columnOf.get(note.attribute ?? 0) ?? -1];
    const [onRow, onColumn] = [contains(grid.rows, row), contains(grid.columns, column)];
    const stage = clipped(stagesOfBothLevels(result), grid.rows).find(({ id }) => id === note.stage);
    const words = note.text;
    if (stage) beside.push({ ...atStage(grid, stage, edge), words });
    else if (onRow && onColumn) beside.push({ ...atCell([grid.midX(column), grid.midY(row)], edge), words });
    else if (onRow && !note.attribute) beside.push({ ...atRow(grid.midY(row), edge), words });
    else if (onColumn && !note.object) below.push({ x: grid.midX(column), words });
  }
  return { beside, below };
}

/** Notes on attributes hang below the cells; all others stand to the right of `edge`. */
export function notes(input: ChartInput, grid: Grid, edge: number): Layer {
  const { beside, below } = placedNotes(input, grid, edge);
  const shapes = beside.flatMap(({ marks }) => marks);
  /** Answers where the next text can start. */
  const write = (words: string, x: number, y: number, width: number): number => {
    const lines = input.type.wrap(words, LABEL_SIZE, width);
    shapes.push(...lines.map((part, at) => text(x, y + at * PITCH, part)));
    return y + lines.length * PITCH + 3;
  };
  const level = ({ leader }: Pointer): number => leader[leader.length - 1][1];
  let free = 0;
  for (const note of beside.sort((a, b) => level(a) - level(b))) {
    const y = Math.max(free, level(note));
    shapes.push(line([...note.leader, [edge + 16, y], [edge + 19, y]], GREY, 0.5));
    free = write(note.words, edge + 21, y, NOTE_WIDTH);
  }
  // From right to left, each lower than the last, so that no leader crosses a text.
  let y = Math.max(free, grid.height) + 10;
  for (const { x, words } of below.sort((a, b) => b.x - a.x)) {
    const leader: Point[] = [
      [x, grid.height],
      [x, y],
      [x + 3, y],
    ];
    shapes.push(line(leader, GREY, 0.5));
    y = write(words, x + 5, y, clamp(edge - x, NOTE_WIDTH, 2 * NOTE_WIDTH));
  }
  return { name: 'notes', shapes };
}
