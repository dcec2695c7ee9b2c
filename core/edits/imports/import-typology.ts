// An analysis's merges from a file with the columns attribute,as.
import { listed, message, quoted } from '../../language/message';
import { groupBy } from '../../math/arrays';
import type { PlainSheet } from '../../model/files/imported';
import { analysisOf, recordsOf, type Project } from '../../model/project';
import { byId, labelSet, type Attribute } from '../../model/records/table';
import { Problem } from '../../problem';
import { unmergedAttributes } from '../../tabulation/as-analyzed';
import { retype } from '../choices/typology';
import type { Edit } from '../edit';
import type { Correction } from './correction';
import { ATTRIBUTE_HEADING, headedLines, heading } from './headed-lines';
import { objectFinder } from './match-rows';

const NAME_HEADING = heading(
  'as|merged? (as|into)|new( name| type)?|als|zusammengefasst (als|zu)|neu(er name|er typ)?|comme|en tant que|fusionnée? (en|dans|sous)|nouveau( nom| type)?',
);

export interface TypologyImport {
  edit: Edit;
  changes: Correction['changes'];
}

interface Entry {
  label: string;
  attribute: Attribute | undefined;
  name: string;
  reason: string;
}

function distinct(texts: string[]): string[] {
  return [...new Set(texts.filter(Boolean))];
}

/** A label that is spelled a little differently counts only if the file does not have the attribute's own too. */
function entriesIn(sheets: PlainSheet[], attributes: readonly Attribute[]): Entry[] {
  const find = objectFinder(attributes);
  const lines = headedLines(sheets, [ATTRIBUTE_HEADING, NAME_HEADING], (text) => find(text) !== undefined);
  if (!lines) throw new Problem(message('decision-typology-columns'));
  const given = new Set(lines.map(([label]) => label));
  return lines
    .filter(([label]) => label)
    .map(([label, name, reason]) => {
      const found = find(label);
      const isAnother = found && found.label !== label && given.has(found.label);
      return { label, attribute: isAnother ? undefined : found, name, reason };
    });
}

function namesGiven(entries: Entry[]): Map<Attribute, string> {
  const names = new Map<Attribute, string>();
  for (const [attribute, own] of groupBy(entries, (entry) => entry.attribute)) {
    if (!attribute) continue;
    const given = distinct(own.map(({ name }) => name));
    if (given.length > 1)
      throw new Problem(
        message('decision-typology-twice', { label: attribute.label, names: listed(given.map(quoted)) }),
      );
    names.set(attribute, given[0] ?? attribute.label);
  }
  return names;
}

/** Lines with a fabric and no form are called as the fabric is, but are not all of it. */
function crossedFurther(project: Project, attributes: readonly Attribute[], named: Iterable<Attribute>): string[] {
  const lines = byId([...recordsOf(project).attributes, ...project.derivedAttributes]);
  const wholes = new Set(
    attributes.flatMap(({ id, label }) =>
      (project.derivation?.makeup.get(id) ?? [])
        .flatMap((part) => lines.get(part)?.label ?? [])
        .filter((whole) => whole !== label),
    ),
  );
  return analysisOf(project).choices.attributesBy.length > 1
    ? Array.from(named, ({ label }) => label).filter((label) => wholes.has(label))
    : [];
}

/** It takes the place of the merges that the analysis has. */
export function importTypology(project: Project, sheets: PlainSheet[]): TypologyImport {
  const attributes = unmergedAttributes(project);
  const entries = entriesIn(sheets, attributes);
  const names = namesGiven(entries);
  if (entries.length > 0 && names.size === 0) {
    const examples = listed([...labelSet(attributes)].map(quoted));
    throw new Problem(message('decision-typology-no-match', { examples }));
  }
  const nameOf = new Map(Array.from(names, ([{ id }, name]) => [id, name]));
  const byName = groupBy(entries, ({ attribute }) => attribute && names.get(attribute));
  const spellings = groupBy(distinct(entries.map(({ name }) => name)), (name) => name.toLowerCase());
  const changes = [
    {
      heading: message('decision-typology-unknown'),
      items: distinct(entries.filter(({ attribute }) => !attribute).map(({ label }) => label)),
    },
    {
      heading: message('decision-typology-crossed'),
      items: crossedFurther(
        project,
        attributes,
        [...names].flatMap(([attribute, name]) => (name === attribute.label ? [] : [attribute])),
      ),
    },
    {
      heading: message('decision-typology-cases'),
      items: [...spellings.values()].filter(({ length }) => length > 1).flat(),
    },
  ];
  return {
    edit: retype(
      project,
      ({ id }) => nameOf.get(id) ?? '',
      (name) => distinct(byName.get(name)?.map(({ reason }) => reason) ?? []).join('; '),
    ),
    changes: changes.filter(({ items }) => items.length > 0),
  };
}
