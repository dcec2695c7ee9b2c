import { extname } from 'node:path';
import type { Dated } from '../../core/edits/placing/dating';
import { datedJson, datedTable, namesTable } from '../../core/edits/placing/output';
import { datingNotes, datingSummary, datingWarnings } from '../../core/edits/placing/remarks';
import { outputWords, wordsIn, type Words } from '../../core/language/words';
import { writeWhole } from '../files/replace';
import { refuseSource } from '../sources';
import { textsToCsv } from './csv';

async function toWorkbook(dated: Dated, words: Words): Promise<Uint8Array> {
  const { sheetNames, toBook } = await import('./sheets');
  const namesIn = ({ t }: Words): string[] => [
    t('new-finds-placings'),
    t('items-heading', { side: 'attributes' }),
    t('new-finds-remarks'),
  ];
  const names = sheetNames(namesIn(words), namesIn(wordsIn(words.language)));
  const remarks = [
    datingSummary(dated, words),
    ...datingWarnings(dated).map(({ text }) => text),
    ...datingNotes(dated),
  ];
  return toBook([
    [names[0], { rows: datedTable(dated, words) }],
    [names[1], { rows: namesTable(dated, words) }],
    [names[2], { rows: remarks.map((remark) => [words.say(remark)]), isProse: true }],
  ]);
}

/** A CSV file is for other programs too, so its words are the same in every project. */
function toCsv(dated: Dated): string {
  return textsToCsv(datedTable(dated, wordsIn('en')).map((row) => row.map((cell) => String(cell ?? ''))));
}

/** The list of placings as a workbook, or as the CSV or JSON that the extension names. */
export async function exportPlacings(dated: Dated, path: string): Promise<void> {
  const [extension, words] = [extname(path).toLowerCase(), outputWords(dated.project)];
  refuseSource(dated.project.sources, path);
  if (extension === '.json') writeWhole(path, `${JSON.stringify(datedJson(dated, words))}\n`);
  else writeWhole(path, extension === '.csv' ? toCsv(dated) : await toWorkbook(dated, words));
}
