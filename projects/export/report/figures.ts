// The user's figures, and then the usual ones of the kinds that those lack.
import type { ChartInput } from '../../../core/chart/drawing';
import { figureName, figureNumber } from '../../../core/chart/figure-names';
import type { Figure } from '../../../core/chart/pages/figure';
import { textsIn } from '../../../core/chart/shapes/scene';
import { concordanceOf } from '../../../core/interpretation/concordance/concordance';
import { knownDates } from '../../../core/interpretation/evidence/against-order';
import { listed, message, type Phrase } from '../../../core/language/message';
import { groupBy } from '../../../core/math/arrays';
import { figuresOf } from '../../../core/model/choices/analysis';
import type { ChartKind, ChartOptions } from '../../../core/model/choices/chart-options';
import { analysisOf } from '../../../core/model/project';
import { applicable } from '../../../core/wording';
import { paragraph, type Block, type Caption, type Report } from './blocks';

/** Gives a figure its size in the format at hand. Its caption is set apart from it. */
export type Sizing = (input: ChartInput, caption: Caption) => Figure;

/** A usual figure looks like the user's first, but shows everything. */
const WHOLE = {
  title: '',
  caption: '',
  strand: null,
  poolStages: false,
  commonest: null,
  onePage: false,
  page: 'fit',
} satisfies Partial<ChartOptions>;

function usualKinds({ project, result }: ChartInput): ChartKind[] {
  return applicable<ChartKind>([
    'table',
    result.values.amounts && 'ford',
    'plate',
    'kernel',
    'spans',
    'ca',
    'scree',
    knownDates(project, result) && 'dates',
    result.run.calendar && 'timeline',
    project.coordinates && 'plan',
    concordanceOf(project, result) && 'concordance',
  ]);
}

export function reportFigures(input: ChartInput, sized: Sizing): Omit<Report, 'title'> {
  const { say, t } = input.words;
  const own = figuresOf(analysisOf(input.project));
  const usual = usualKinds(input).filter((kind) => !own.some((figure) => figure.kind === kind));
  const [blocks, warnings]: [Block[], Phrase[]] = [[], []];
  const doubts: { text: Phrase; place: number }[] = [];
  let number = 1;
  for (const options of [...own, ...usual.map((kind) => ({ ...own[0], ...WHOLE, kind }))]) {
    const title = say(figureName(options));
    const caption = { name: t('chapter-figure'), number, title, text: options.caption.trim() };
    const figure = sized({ ...input, options: { ...options, title: '', caption: '' } }, caption);
    const why = textsIn({ ...figure.chart, layers: figure.chart.layers.filter(({ name }) => name === 'message') });
    if (why.length > 0) {
      const warning = message('chapter-left-out', { title, why: why.map(({ text }) => text).join(' ') });
      blocks.push(...paragraph(say(warning), 'warning'));
      if (own.includes(options)) warnings.push(warning);
    } else {
      blocks.push({ kind: 'figure', caption, figure });
      doubts.push(...figure.warnings.map((text) => ({ text, place: number - 1 })));
      number++;
    }
  }
  for (const alike of groupBy(doubts, ({ text }) => say(text)).values()) {
    const label = listed(alike.map(({ place }) => figureNumber(place)));
    warnings.push(message('labelled', { label, text: alike[0].text }));
  }
  return { blocks, warnings };
}
