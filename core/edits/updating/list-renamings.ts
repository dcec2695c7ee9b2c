// The values that a file has renamed in all their lines.
import { message } from '../../language/message';
import { groupBy } from '../../math/arrays';
import { getOrAdd } from '../../math/maps';
import { addCells, parseNumber } from '../../model/records/cell-text';
import { amountIn, placeOfColumn } from '../../model/records/find-list';
import type { Axis, CellValue } from '../../model/records/table';
import { labelIn, type AlignedList, type Texts } from './align-list';
import type { Change, Kind } from './changes';
import { pairLines } from './pair-lines';
import { likelyRenamings, renamingChange, type Finds } from './renamings';

export interface ListRenaming {
  kind: Kind;
  change: Change;
  /** The places of the project's lines that it concerns. */
  lines: number[];
  texts: [place: number, before: string, after: string][];
}

export function withRenamings(old: readonly Texts[], renamings: readonly ListRenaming[]): Texts[] {
  const renamed = [...old];
  for (const { lines, texts } of renamings) {
    for (const at of lines) {
      const line = [...renamed[at]];
      for (const [place, , text] of texts) line[place] = text;
      renamed[at] = line;
    }
  }
  return renamed;
}

function isReplaced(before: readonly Texts[], after: readonly Texts[], places: number[]): boolean {
  const [these, those] = [before, after].map((lines) => new Set(lines.map((texts) => labelIn(texts, places))));
  const lacks = (own: Set<string>, other: Set<string>): boolean => [...own].some((label) => label && !other.has(label));
  return lacks(these, those) && lacks(those, these);
}

function findsBy(lines: readonly Texts[], places: number[], { list, keys }: AlignedList): Finds {
  const others = [...keys.objects, ...keys.attributes].filter((place) => !places.includes(place));
  const measure = list.measure.map((column) => ({ column, place: placeOfColumn(list, column) }));
  const finds = new Map<string, Map<string, CellValue>>();
  for (const texts of lines) {
    const [own, other] = [
      getOrAdd(finds, labelIn(texts, places), () => new Map<string, CellValue>()),
      labelIn(texts, others),
    ];
    const amounts = measure.length > 0 ? measure.map(({ column, place }) => amountIn(list, column, texts[place])) : [1];
    if (other) own.set(other, amounts.reduce(addCells, own.get(other) ?? 0));
  }
  finds.delete('');
  return finds;
}

/** Of the labels that the columns at some places give. */
function labelRenamings(old: readonly Texts[], aligned: AlignedList, axis: Axis, places: number[]): ListRenaming[] {
  if (!isReplaced(old, aligned.lines, places)) return [];
  const [before, after] = [old, aligned.lines].map((lines) =>
    groupBy(lines.keys(), (at) => labelIn(lines[at], places)),
  );
  return likelyRenamings(findsBy(old, places, aligned), findsBy(aligned.lines, places, aligned)).map((renaming) => {
    const [lines, [model]] = [before.get(renaming.from) ?? [], after.get(renaming.to) ?? []];
    return {
      kind: `renamed-${axis}`,
      change: renamingChange(`${String(places)}\t${renaming.from}`, renaming),
      lines,
      texts: places.map((place) => [place, old[lines[0]][place], aligned.lines[model][place]]),
    };
  });
}

/** In the other columns, the lines themselves show it. A value of one line is only a changed line, and so is an amount. */
function valueRenamings(old: readonly Texts[], aligned: AlignedList): ListRenaming[] {
  const { list, keys, shared, lines, project } = aligned;
  const isAmount = (place: number, text: string): boolean =>
    list.measure.includes(list.columns[place].id) ||
    (parseNumber(text) !== undefined &&
      project.analyses.some(({ choices }) => choices.measure === list.columns[place].id));
  const places = shared.filter(
    (place) => ![...keys.objects, ...keys.attributes].includes(place) && isReplaced(old, lines, [place]),
  );
  if (places.length === 0) return [];
  const { partners } = pairLines(old, aligned);
  return places.flatMap((place) => {
    const [before, after] = [
      groupBy(old.keys(), (at) => old[at][place] ?? ''),
      new Set(lines.map((texts) => texts[place])),
    ];
    const found = [...before].flatMap(([from, own]) => {
      if (!from || after.has(from) || isAmount(place, from)) return [];
      const successors = own.filter((at) => partners[at] >= 0).map((at) => lines[partners[at]][place]);
      const [to] = successors;
      return successors.length > 1 && to && !before.has(to) && successors.every((text) => text === to)
        ? [{ from, to, own }]
        : [];
    });
    const column = list.columns[place].label;
    return [...groupBy(found, ({ to }) => to).values()]
      .filter((same) => same.length === 1)
      .map(([{ from, to, own }]): ListRenaming => ({
        kind: 'renamed-values',
        change: {
          key: `${place}\t${from}`,
          describe: () => message('update-renamed-value', { column, from, to, count: own.length }),
        },
        lines: own,
        texts: [[place, from, to]],
      }));
  });
}

/** Each is sought in the lines as those before leave them. Of a label of several columns, each column is tried first. */
export function listRenamings(old: readonly Texts[], aligned: AlignedList): ListRenaming[] {
  let [found, renamed] = [[] as ListRenaming[], old];
  const search = (axis: Axis): boolean => {
    const [whole, known] = [aligned.keys[axis], found.length];
    for (const places of whole.length > 1 ? [...whole.map((place) => [place]), whole] : [whole]) {
      const more = labelRenamings(renamed, aligned, axis, places);
      [found, renamed] = [[...found, ...more], withRenamings(renamed, more)];
    }
    return found.length > known;
  };
  search('attributes');
  if (search('objects')) search('attributes');
  return [...found, ...valueRenamings(renamed, aligned)];
}
