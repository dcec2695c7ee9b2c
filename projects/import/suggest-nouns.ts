// What to call a table's rows and columns, going by its headings, its labels and the name of its sheet.
import type { ImportedTable, SheetLayout } from '../../core/model/files/imported';
import { usualNoun } from '../../core/language/grammar';
import { PLAIN_NOUNS, type Noun, type Nouns, type UsualNoun } from '../../core/language/nouns';
import type { Axis } from '../../core/model/records/table';
import { PROBED_LINES } from './2-blocks/block';
import { shareOf } from './lines';
import { textAt, type Sheet } from './sheet';
import { mentions } from './words/kinds';
import type { Kind } from './words/languages';

/** The nouns that have words of their own, the most telling first. */
const NOUNS: Record<Axis, (UsualNoun & Kind)[]> = {
  objects: [
    'grave',
    'hoard',
    'layer',
    'pit',
    'feature',
    'context',
    'deposit',
    'sample',
    'unit',
    'assemblage',
    'site',
    'object',
  ],
  attributes: ['ware', 'fabric', 'form', 'taxon', 'trait', 'attribute', 'type', 'class'],
};
/** Any set of finds is an assemblage. */
const WITHOUT_CLUE: Record<Axis, UsualNoun> = { objects: 'assemblage', attributes: 'type' };

/** The first source in which half of the texts hold a noun's clue decides. */
function nounFor(axis: Axis, sources: string[][]): Noun {
  const [usual = WITHOUT_CLUE[axis]] = sources.flatMap((all) => {
    const texts = all.map((text) => text.replace(/\d+/g, ' '));
    const isClue = (text: string, noun: Kind): boolean => mentions(text, noun, noun === 'grave' ? 'cemetery' : noun);
    return NOUNS[axis].filter((noun) => shareOf(texts, (text) => isClue(text, noun)) >= 0.5);
  });
  return usualNoun(usual);
}

export function suggestNouns(sheet: Sheet, layout: SheetLayout, table: ImportedTable): Nouns {
  const { headerRows, long, kind } = layout;
  const inRows = kind === 'turned' ? 'attributes' : 'objects';
  const columns = { objects: long?.object ?? [], attributes: long?.attribute ?? [], [inRows]: layout.labels };
  const headingOf = (axis: Axis): string[] => [
    headerRows.flatMap((row) => columns[axis].map((column) => textAt(sheet, row, column))).join(' '),
  ];
  const labelsOf = (axis: Axis): string[] => table[axis].slice(0, PROBED_LINES).map(({ label }) => label);
  return {
    objects: nounFor('objects', [labelsOf('objects'), headingOf('objects'), [sheet.name]]),
    attributes: nounFor('attributes', [labelsOf('attributes'), headingOf('attributes')]),
    stages: PLAIN_NOUNS.stages,
  };
}
