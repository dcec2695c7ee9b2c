// What `place` prints.
import type { Dated, DatedRow } from '../core/edits/placing/dating';
import { datingSummary } from '../core/edits/placing/remarks';
import { chancesText, placingRemarks, placingText } from '../core/interpretation/placing/words';
import { estimateText, openEndIn } from '../core/interpretation/year-spans';
import { clauses, joined, message, type Phrase } from '../core/language/message';
import { outputWords } from '../core/language/words';
import { applicable } from '../core/wording';

function linesOf({ result }: Dated, { label, placing, held, known }: DatedRow): Phrase[] {
  const details = placing?.fits
    ? applicable([
        chancesText(result, placing),
        message('output-ranks', { from: placing.rank[0], to: placing.rank[2] }),
        placing.years && estimateText(placing.years, openEndIn(result.run.calendar)),
        placing.strand?.name,
        message('new-finds-known-of', { known: known.length, count: held.length }),
      ])
    : [];
  const more = applicable([details.length > 0 && clauses(details), ...(placing ? placingRemarks(placing) : [])]);
  return [
    message('labelled', { label, text: placingText(result, placing) }),
    ...more.map((line) => joined(['  ', line], '')),
  ];
}

export function datedText(dated: Dated): string {
  const words = outputWords(dated.project);
  return [datingSummary(dated, words), '', ...dated.rows.flatMap((row) => linesOf(dated, row))]
    .map(words.say)
    .join('\n');
}
