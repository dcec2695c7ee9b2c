import { fixed, message, percent, type Phrase } from '../../language/message';
import { sum } from '../../math/arrays';
import type { ChartInput, Drawing } from '../drawing';
import { wordsEntry } from '../shapes/marks';
import { GREY, INK, across, rect, text } from '../shapes/scene';
import { nothingToPlot } from './plot-frame';

const [STEP, BAR, HEIGHT] = [17, 12, 80];

/** To one decimal, because the later axes differ by less than a percent. */
function figure(share: number): Phrase {
  return fixed(100 * share, 1);
}

/** Each axis's share of the inertia. The two that the CA plot shows are dark. */
export function screeChart(input: ChartInput): Drawing {
  const [{ result, options }, { say, t }] = [input, input.words];
  const { scree, axes } = result.run.ordination;
  const shares = scree.length > 0 ? scree : axes.map(({ share }) => share);
  if (shares.length === 0) return nothingToPlot(input, message('plot-no-axes'));
  const width = shares.length * STEP;
  const bars = shares.flatMap((share, axis) => {
    const [middle, height] = [(axis + 0.5) * STEP, (share / shares[0]) * HEIGHT];
    const fill = options.axes.includes(axis + 1) ? INK : '#b3b3b3';
    return [
      rect({ x: middle - BAR / 2, y: HEIGHT - height, width: BAR, height }, { fill }),
      text(middle, HEIGHT - height - 6, say(figure(share)), { anchor: 'middle' }),
      text(middle, HEIGHT + 8, String(axis + 1), { anchor: 'middle', fill: GREY }),
    ];
  });
  const frame = [
    across(0, width, HEIGHT, INK, 0.5),
    text(width / 2, HEIGHT + 20, t('plot-axis'), { anchor: 'middle', size: 8 }),
    text(-7, HEIGHT / 2, t('plot-inertia'), { anchor: 'middle', size: 8, upright: true }),
  ];
  const together = sum(shares);
  return {
    layers: [
      { name: 'bars', shapes: bars },
      { name: 'axes', shapes: frame },
    ],
    legend: [wordsEntry(t('plot-inertia-held', { share: percent(Math.min(1, +together.toFixed(6))) }))],
  };
}
