// What to call a table's rows and columns, going by its headings, its labels and the name of its sheet.
import type { ImportedTable } from '../../core/model/files/imported';
import { usualNoun } from '../../core/language/grammar';
import { PLAIN_NOUNS, type Noun, type Nouns, type UsualNoun } from '../../core/language/nouns';
import type { Axis } from '../../core/model/records/table';
import type { Reading } from './read-block';
import { textAt } from './sheet';
import { oneOf, wordsOf } from './vocabulary';

/** The words that point to each usual noun, the most telling nouns first. */
const CLUES: Record<Axis, Partial<Record<UsualNoun, string>>> = {
  objects: {
    grave: `grave burial tomb interment cemetery necropolis necr grab graber grabnummer grabnr graberfeld tombe sepulture necropole
      tomba tumba hrob grob graf grav могила погребение 墓 墓葬 墓号 墓號`,
    hoard: 'hoard hort hortfund depot',
    layer: 'layer level stratum strata spit schicht abhub couche niveau strato nivel capa vrstva warstwa слой',
    pit: 'pit grube fosse',
    feature: 'feature befund befundnummer befundnr 遺構',
    context: 'context locus us su contexte contesto contexto',
    sample: 'sample probe echantillon',
    unit: 'unit xu lot',
    assemblage: 'assemblage komplex ensemble',
    site: 'site fundort fundplatz fundstelle gisement sito sitio yacimiento lokalita stanowisko',
    object: 'object objekt',
  },
  attributes: {
    ware: 'ware warenart',
    fabric: 'fabric',
    form: 'form forme',
    taxon: 'taxon taxa species sp spp',
    trait: 'trait merkmal',
    attribute: 'attribute attr',
    type: 'type typ tipo',
  },
};
/** Any set of finds is an assemblage. */
const WITHOUT_CLUE: Record<Axis, UsualNoun> = { objects: 'assemblage', attributes: 'type' };
/** Enough labels to hold a clue. */
const PROBED_TEXTS = 200;

/** The first source in which half of the texts hold a noun's clue decides. */
function nounFor(axis: Axis, sources: string[][]): Noun {
  const clues = Object.entries(CLUES[axis]).map(([noun, words]) => ({ noun: noun as UsualNoun, isClue: oneOf(words) }));
  const [usual = WITHOUT_CLUE[axis]] = sources.flatMap((texts) => {
    const worded = texts.slice(0, PROBED_TEXTS).map((text) => wordsOf(text.replace(/\d+/g, ' ')));
    const backed = clues.filter(
      ({ isClue }) => worded.filter((words) => words.some(isClue)).length >= Math.max(1, worded.length / 2),
    );
    return backed.map(({ noun }) => noun);
  });
  return usualNoun(usual);
}

export function suggestNouns({ block: { sheet }, layout }: Reading, table: ImportedTable): Nouns {
  const headings = (columns: number[] = []): string[] => [
    (layout?.headerRows ?? []).flatMap((row) => columns.map((column) => textAt(sheet, row, column))).join(' '),
  ];
  const headingsOf = (axis: Axis): string[] => {
    if (layout?.long) return headings(axis === 'objects' ? layout.long.object : layout.long.attribute);
    const inRows = layout?.kind === 'turned' ? 'attributes' : 'objects';
    return axis === inRows ? headings(layout?.labels) : [];
  };
  const labels = (lines: { label: string }[]): string[] => lines.map(({ label }) => label);
  return {
    objects: nounFor('objects', [labels(table.objects), headingsOf('objects'), [sheet.name]]),
    attributes: nounFor('attributes', [labels(table.attributes), headingsOf('attributes')]),
    stages: PLAIN_NOUNS.stages,
  };
}
