// Which attribute of the chronology each name in a file of new finds stands for.
import type { Interpretation } from '../../interpretation/interpret';
import { listed, message, quoted } from '../../language/message';
import { groupBy } from '../../math/arrays';
import type { PlainSheet } from '../../model/files/imported';
import { analysisOf, asStored, type Project } from '../../model/project';
import { byId, type Attribute, type Id } from '../../model/records/table';
import { Problem } from '../../problem';
import { remembered } from '../../remembered';
import { unmergedAttributes } from '../../tabulation/as-analyzed';
import { ATTRIBUTE_HEADING, headedLines, heading } from '../imports/headed-lines';
import { areNearlySpelled, bareSpelling, numbersIn, spellingLikeness } from '../updating/spelling';

const MOST_SUGGESTED = 3;

/** A name in the file → the attribute that the user takes it for. */
export type UserMatches = ReadonlyMap<string, Id>;

export interface Target {
  /** What the name is taken for. It may be a member of a merge. */
  source: Attribute;
  /** What that counts as in the analysis. */
  attribute: Attribute;
}

export interface Match extends Target {
  by: 'name' | 'spelling' | 'user';
}

/** Without letter case, accents and spaces. Signs stay, since "B+" is not "B−", nor "Pin?" a pin. */
function looseSpelling(name: string): string {
  return name
    .normalize('NFD')
    .toUpperCase()
    .replace(/\p{M}|(?<!\d)\s+|\s+(?!\d)/gu, '');
}

/** The names that an analysis knows. */
class Names {
  readonly targets = new Map<Id, Target>();
  private readonly exact = new Map<string, Target>();
  private readonly loose: Map<string, [string, Target][]>;
  private readonly byNumbers: Map<string, { bare: string; target: Target }[]>;

  constructor(project: Project) {
    const own = byId(project.attributes);
    const mergeOf = new Map(
      analysisOf(project).choices.merges.flatMap(({ id, members }) => members.map((member) => [member, own.get(id)])),
    );
    for (const source of [...project.attributes, ...unmergedAttributes(project)]) {
      const attribute = own.get(source.id) ?? mergeOf.get(source.id);
      if (attribute) this.targets.set(source.id, { source, attribute });
    }
    // An attribute also answers to what its list calls it, and to what it has been renamed since it was finished.
    const today = asStored(project);
    for (const { id, label } of [
      ...Array.from(this.targets.values(), ({ source }) => source),
      ...today.attributes,
      ...today.derivedAttributes.flatMap((line) => [line, { ...line, label: line.key }]),
    ]) {
      const target = this.targets.get(id);
      if (target && !this.exact.has(label)) this.exact.set(label, target);
    }
    this.loose = groupBy(this.exact, ([label]) => looseSpelling(label));
    const spellings = Array.from(this.exact, ([label, target]) => ({ bare: bareSpelling(label), target }));
    this.byNumbers = groupBy(spellings, ({ bare }) => numbersIn(bare));
  }

  find(name: string): Match | null {
    const exact = this.exact.get(name);
    if (exact) return { ...exact, by: 'name' };
    const [first, ...others] = (this.loose.get(looseSpelling(name)) ?? []).map(([, target]) => target);
    return first && others.every(({ attribute }) => attribute === first.attribute)
      ? { ...first, by: 'spelling' }
      : null;
  }

  /** The likeliest first. */
  near(name: string): Target[] {
    const own = bareSpelling(name);
    const near = (this.byNumbers.get(numbersIn(own)) ?? [])
      .filter(({ bare }) => areNearlySpelled(own, bare))
      .sort((a, b) => spellingLikeness(own, b.bare) - spellingLikeness(own, a.bare));
    return [...new Set(near.map(({ target }) => target))].slice(0, MOST_SUGGESTED);
  }
}

export const namesOf = remembered((project: Project) => new Names(project));

/** What a name can be matched to: the result's attributes in their order, each merge followed by its members. */
export function matchable(project: Project, { attributes }: Interpretation): Target[] {
  const targets = groupBy(namesOf(project).targets.values(), ({ attribute }) => attribute.id);
  return attributes.flatMap(({ id }) => targets.get(id) ?? []);
}

/** Names that are `apart` stand side by side in a table, so that none of them is another spelling of another. */
export function matchName(
  project: Project,
  name: string,
  chosen: UserMatches,
  apart: ReadonlySet<string>,
): Match | null {
  const names = namesOf(project);
  const [target, found] = [names.targets.get(chosen.get(name) ?? 0), names.find(name)];
  if (target) return { ...target, by: 'user' };
  return found?.by === 'spelling' && apart.has(found.source.label) ? null : found;
}

/** From a file with the columns attribute,as. Its lines on names that are not among the `wanted` are passed over. */
export function matchesIn(project: Project, sheets: PlainSheet[], wanted: readonly string[]): UserMatches {
  const [names, spellings] = [namesOf(project), groupBy(wanted, looseSpelling)];
  const meant = (text: string): string[] =>
    wanted.includes(text) ? [text] : (spellings.get(looseSpelling(text)) ?? []);
  const lines = headedLines(sheets, [ATTRIBUTE_HEADING, heading('as|als|comme')], (text) => meant(text).length > 0);
  if (!lines) throw new Problem(message('decision-typology-columns'));
  const given = lines.filter(([text, as]) => as && as !== text && meant(text).length > 0);
  const strange = [...new Set(given.map(([, as]) => as))].filter((as) => !names.find(as));
  if (strange.length > 0)
    throw new Problem(message('new-finds-match-unknown', { labels: listed(strange.map(quoted)) }));
  const matches = new Map<string, Id>();
  for (const [label, own] of groupBy(given, ([text]) => text)) {
    const [target, ...rivals] = new Set(own.flatMap(([, as]) => names.find(as)?.source ?? []));
    if (rivals.length > 0) {
      const all = listed([target, ...rivals].map((each) => quoted(each.label)));
      throw new Problem(message('decision-typology-twice', { label, names: all }));
    }
    // The analysis's own typology says of a member only what is known, and it is still that member.
    for (const name of meant(label)) if (names.find(name)?.attribute !== target) matches.set(name, target.id);
  }
  return matches;
}
