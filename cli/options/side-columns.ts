import { asDrawn } from '../../core/chart/layout';
import { columnChoices, withColumn } from '../../core/chart/matrix/column-choices';
import { listed, message, quoted } from '../../core/language/message';
import type { ChartOptions } from '../../core/model/choices/chart-options';
import type { Project } from '../../core/model/project';
import { Problem } from '../../core/problem';
import { chartInputOf } from '../../projects/export/export';

/** With just the columns named. A field that is called like another column is `field:NAME`. */
export function withSideColumns(project: Project, options: ChartOptions, names: string[]): ChartOptions {
  const input = { ...chartInputOf(project), options };
  const choices = columnChoices(asDrawn(input));
  const offered = choices.map(({ key, heading }) => {
    if (typeof key === 'string') return { key, name: key };
    const label = input.words.say(heading);
    return { key, name: label === 'none' || choices.some((other) => other.key === label) ? `field:${label}` : label };
  });
  if (offered.length === 0) return options;
  const known = ['none', ...offered.map(({ name }) => name)];
  const name = names.find((given) => !known.includes(given));
  if (name !== undefined)
    throw new Problem(message('figures-no-column', { name, names: listed(known.map(quoted), known.length) }));
  return offered.reduce((changed, column) => withColumn(changed, column.key, names.includes(column.name)), options);
}
