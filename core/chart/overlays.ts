// The user's highlights and notes, placed by what they are attached to.
import { tint } from '../interpretation/palette';
import { runsOf } from '../math/arrays';
import { annotationsOf } from '../model/annotations';
import { ownAnnotations } from '../model/project';
import { indexById, type Id } from '../model/table';
import type { ChartInput } from './drawing';
import { PITCH, clipped, contains, type Grid, type Range } from './grid';
import { GREY, INK, LABEL_SIZE, line, rect, text, type Layer, type Point, type Shape } from './scene';

const NOTE_WIDTH = 115;

export function highlights({ project, result, options }: ChartInput, grid: Grid): Layer {
  const [rowOf, columnOf] = [indexById(result.objects), indexById(result.attributes)];
  const ranges = (ids: Id[], indexOf: Map<Id, number>, shown: Range): Range[] => {
    const runs = runsOf(ids.flatMap((id) => indexOf.get(id) ?? []).sort((a, b) => a - b));
    return ids.length === 0
      ? [shown]
      : clipped(
          runs.map(([from, to]) => ({ from, to })),
          shown,
        );
  };
  const shapes = annotationsOf(ownAnnotations(project), 'highlight').flatMap(({ objects, attributes, colour }) =>
    ranges(objects, rowOf, grid.rows).flatMap((rows) =>
      ranges(attributes, columnOf, grid.columns).map((columns) =>
        rect(grid.box(rows, columns), { fill: options.monochrome ? '#c8c8c8' : tint(colour, 0.6) }),
      ),
    ),
  );
  return { name: 'highlights', shapes };
}

/** Notes on attributes hang below the cells; all others stand to the right of `edge`. */
export function notes({ project, result, type }: ChartInput, grid: Grid, edge: number): Layer {
  const [rowOf, columnOf] = [indexById(result.objects), indexById(result.attributes)];
  const beside: { leader: Point[]; words: string }[] = [];
  const below: { x: number; words: string }[] = [];
  const shapes: Shape[] = [];
  for (const note of annotationsOf(ownAnnotations(project), 'note')) {
    const [row, column] = [rowOf.get(note.object ?? 0) ?? -1, columnOf.get(note.attribute ?? 0) ?? -1];
    const [onRow, onColumn] = [contains(grid.rows, row), contains(grid.columns, column)];
    const stage = clipped(result.stages, grid.rows).find(({ id }) => id === note.stage);
    if (stage) {
      const [top, bottom] = [grid.y(stage.from) + 1, grid.y(stage.to) - 1];
      shapes.push(
        line(
          [
            [edge + 1, top],
            [edge + 4, top],
            [edge + 4, bottom],
            [edge + 1, bottom],
          ],
          GREY,
          0.5,
        ),
      );
      beside.push({ leader: [[edge + 4, (top + bottom) / 2]], words: note.text });
    } else if (onRow && onColumn) {
      const [x, y] = [grid.midX(column), grid.midY(row)];
      shapes.push({ kind: 'circle', x, y, radius: 5.6, stroke: INK, strokeWidth: 0.6 });
      // Along the line between two rows, so that it strikes out no find or field.
      beside.push({
        leader: [
          [x + 3.3, y + PITCH / 2],
          [edge + 4, y + PITCH / 2],
        ],
        words: note.text,
      });
    } else if (onRow && !note.attribute) {
      shapes.push({ kind: 'circle', x: edge + 1, y: grid.midY(row), radius: 1.1, fill: GREY });
      beside.push({
        leader: [
          [edge + 1, grid.midY(row)],
          [edge + 6, grid.midY(row)],
        ],
        words: note.text,
      });
    } else if (onColumn && !note.object) below.push({ x: grid.midX(column), words: note.text });
  }

  const write = (words: string, x: number, y: number, width: number): number => {
    const lines = type.wrap(words, LABEL_SIZE, width);
    shapes.push(...lines.map((part, at) => text(x, y + at * PITCH, part)));
    return y + lines.length * PITCH + 3;
  };
  const level = ({ leader }: (typeof beside)[number]): number => leader[leader.length - 1][1];
  let free = 0;
  for (const note of beside.sort((a, b) => level(a) - level(b))) {
    const y = Math.max(free, level(note));
    shapes.push(line([...note.leader, [edge + 16, y], [edge + 19, y]], GREY, 0.5));
    free = write(note.words, edge + 21, y, NOTE_WIDTH);
  }
  // From right to left, each lower than the last, so that no leader crosses a text.
  const overhang = free > grid.height;
  let y = (overhang ? free : grid.height) + 10;
  for (const { x, words } of below.sort((a, b) => b.x - a.x)) {
    shapes.push(
      line(
        [
          [x, grid.height],
          [x, y],
          [x + 3, y],
        ],
        GREY,
        0.5,
      ),
    );
    y = write(words, x + 5, y, Math.max(NOTE_WIDTH, Math.min(2 * NOTE_WIDTH, edge - x)));
  }
  return { name: 'notes', shapes };
}
