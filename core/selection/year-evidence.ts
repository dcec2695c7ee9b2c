// All that an analysis estimates its years from.
import { evenDate } from '../dates/calendar-date';
import { ownDatesOf, type OwnDate } from '../dates/own-dates';
import { typeRanges } from '../dates/type-dates';
import type { YearRange } from '../dates/years';
import type { Project } from '../model/project';
import { indexById, type Attribute, type Id, type TableObject } from '../model/records/table';
import type { SetAside } from '../model/results/result';
import { isTakenOut, type Selection } from './selection';

export interface DatePiece extends OwnDate {
  /** The attribute that it is the date of, if that is as sharp as a coin's. */
  attribute: Id | null;
}

export interface YearEvidence {
  /** Those that are ordered, and then those that are only under a threshold. */
  objects: TableObject[];
  attributes: Attribute[];
  /** By object. */
  pieces: DatePiece[][];
  /** By attribute: its life span as the handbook has it. */
  ranges: (YearRange | null)[];
}

/** A type of one year, or with only a start, limits its objects as a coin does. */
function isCoinLike({ from, to }: YearRange): boolean {
  return Number.isFinite(from) && (to === Infinity || to - from <= 1);
}

/** Its own dates, and those of its attributes that count as coins. */
export function piecesOf(project: Project, object: Id, isTaken: (attribute: Id) => boolean): DatePiece[] {
  const ranges = typeRanges(project);
  const coins = [...(project.cells.get(object) ?? [])].flatMap(([attribute, amount]): DatePiece[] => {
    const range = amount && isTaken(attribute) ? ranges.get(attribute) : undefined;
    if (!range || !isCoinLike(range)) return [];
    // A ware that is still being made says nothing of how soon after its start the object is.
    return [
      { attribute, sample: null, isCoin: range.to !== Infinity, years: evenDate({ from: range.from, to: Infinity }) },
    ];
  });
  const own = (ownDatesOf(project).get(object) ?? []).map((date) => ({ ...date, attribute: null }));
  return [...own, ...coins.sort((a, b) => Number(a.attribute) - Number(b.attribute))];
}

/** A line that is too poor to be ordered still counts. One that the user has taken out does not. */
function withPoor<Line extends { id: Id }>(taken: readonly Line[], all: readonly Line[], aside: SetAside): Line[] {
  const poor = indexById(aside.filter((line) => !isTakenOut(line)));
  return [...taken, ...all.filter(({ id }) => poor.has(id)).sort((a, b) => a.id - b.id)];
}

export function yearEvidence(project: Project, selection: Selection): YearEvidence {
  const objects = withPoor(selection.objects, project.objects, selection.setAside.objects);
  const attributes = withPoor(selection.attributes, project.attributes, selection.setAside.attributes);
  const [taken, ranges] = [indexById(attributes), typeRanges(project)];
  return {
    objects,
    attributes,
    pieces: objects.map(({ id }) => piecesOf(project, id, (attribute) => taken.has(attribute))),
    ranges: attributes.map(({ id }) => {
      const range = ranges.get(id);
      return range && !isCoinLike(range) ? range : null;
    }),
  };
}
