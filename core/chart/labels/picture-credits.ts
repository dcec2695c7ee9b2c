import { listed, message } from '../../language/message';
import { groupBy } from '../../math/arrays';
import { pictureOf } from '../../model/project';
import type { ChartInput, Drawing } from '../drawing';
import { wordsEntry } from '../shapes/marks';

/** For the pictures of these columns. Unless one credit covers them all, each names its attributes. */
export function pictureCredits({ project, result, words }: ChartInput, columns: number[]): Partial<Drawing> {
  const shown = columns.flatMap((column) => {
    const { id, label } = result.attributes[column];
    const picture = pictureOf(project, id);
    return picture ? [{ label, credit: picture.credit }] : [];
  });
  const groups = groupBy(shown, ({ credit }) => credit);
  const credits = [...groups]
    .filter(([credit]) => credit)
    .map(([credit, alike]) => {
      const labels = alike.map(({ label }) => label);
      const named = message('bracketed', { text: credit, aside: listed(labels, labels.length) });
      return groups.size > 1 ? words.say(named) : credit;
    });
  return credits.length > 0 ? { keys: [[wordsEntry(words.t('plate-credits', { credits: credits.join('; ') }))]] } : {};
}
