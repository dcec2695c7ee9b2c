// What the figures of a list are called: in the window, in a caption, and as files.
import { message, type Phrase } from '../language/message';
import type { Words } from '../language/words';
import type { ChartOptions } from '../model/choices/chart-options';
import { cleanLabel } from '../model/records/cell-text';
import { CHART_NAMES } from './layout';

/** File systems allow 255 bytes, and a letter takes up to four. */
const LONGEST_NAME = 50;

export function figureNumber(place: number): Phrase {
  return message('figures-number', { number: place + 1 });
}

export function figureName({ title, kind }: ChartOptions): Phrase {
  return cleanLabel(title) || CHART_NAMES[kind];
}

/** "Fig. 2. Title. Caption" */
export function numberedCaption(figure: ChartOptions, place: number, { say }: Words): string {
  const name = say(figureName(figure));
  const caption = figure.caption.trim();
  return `${say(figureNumber(place))}. ${name}${/[.!?:…。]$/.test(name) ? '' : '.'} ${caption}`.trim();
}

/** "Fig-02-Title", which sorts in order, and which any system and any publisher's server takes. */
export function figureFileName(figure: ChartOptions, place: number, { say }: Words): string {
  const number = say(figureNumber(place)).replace(/\d+/, (digits) => digits.padStart(2, '0'));
  const name = [...say(figureName(figure))].slice(0, LONGEST_NAME).join('');
  return `${number} ${name}`
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter(Boolean)
    .join('-');
}
