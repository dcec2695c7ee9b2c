import { caFigures, caShares } from '../../interpretation/evidence/ca-figures';
import { caSubject, sharePhrase } from '../../interpretation/evidence/ca-tables';
import { fixed, message } from '../../language/message';
import { sum } from '../../math/arrays';
import { applicable } from '../../wording';
import type { ChartInput, Drawing } from '../drawing';
import { wordsEntry, type LegendEntry } from '../shapes/marks';
import { GREY, INK, across, rect, text } from '../shapes/scene';
import { nothingToPlot } from './plot-frame';

const [STEP, BAR, HEIGHT] = [23, 16, 80];
/** More would be too small to read there. */
const AXES_IN_PANEL = 7;

/** Which matrix a figure of the CA is of. The window says so beside it. */
export function caLegend({ project, result, words, fillsArea }: ChartInput): LegendEntry[] {
  const figures = caFigures(project, result);
  return applicable([
    !fillsArea && caSubject(result),
    result.run.parts.length > 1 && message('plot-largest-part'),
    figures && message('ca-lambda', { inertia: fixed(figures.totalInertia, 3) }),
  ]).map((phrase) => wordsEntry(words.say(phrase)));
}

/** Each axis's share of the inertia, and its eigenvalue. The two that the CA plot shows are dark. */
export function screeChart(input: ChartInput): Drawing {
  const [{ project, result, options }, { say, t }] = [input, input.words];
  const shares = caShares(result).slice(0, input.fillsArea ? AXES_IN_PANEL : undefined);
  if (shares.length === 0) return nothingToPlot(input, message('plot-no-axes'));
  const eigenvalues = caFigures(project, result)?.axes.slice(0, shares.length) ?? [];
  const width = shares.length * STEP;
  const bars = shares.flatMap((share, axis) => {
    const [middle, height] = [(axis + 0.5) * STEP, (share / shares[0]) * HEIGHT];
    const fill = options.axes.includes(axis + 1) ? INK : '#b3b3b3';
    return [
      rect({ x: middle - BAR / 2, y: HEIGHT - height, width: BAR, height }, { fill }),
      text(middle, HEIGHT - height - 6, say(fixed(100 * share, 1)), { anchor: 'middle' }),
      text(middle, HEIGHT + 8, String(axis + 1), { anchor: 'middle' }),
    ];
  });
  const frame = [
    across(0, width, HEIGHT, INK, 0.5),
    text(-2, HEIGHT + 8, t('plot-axis'), { anchor: 'end' }),
    text(-7, HEIGHT / 2, t('plot-inertia'), { anchor: 'middle', size: 8, upright: true }),
    ...(eigenvalues.length > 0 ? [text(-2, HEIGHT + 18, 'λ', { anchor: 'end', fill: GREY })] : []),
    ...eigenvalues.map(({ eigenvalue }, axis) =>
      text((axis + 0.5) * STEP, HEIGHT + 18, say(fixed(eigenvalue, 3)), { anchor: 'middle', fill: GREY }),
    ),
  ];
  return {
    layers: [
      { name: 'bars', shapes: bars },
      { name: 'axes', shapes: frame },
    ],
    legend: [wordsEntry(t('plot-inertia-held', { share: sharePhrase(sum(shares)) })), ...caLegend(input)],
  };
}
