// The report as one file, with no scripts and nothing to fetch.
import type { ChartInput } from '../../../core/chart/drawing';
import { figureOf } from '../../../core/chart/pages/figure';
import { escapeMarkup, toSvg } from '../../../core/chart/shapes/svg';
import type { Phrase } from '../../../core/language/message';
import { captionLabel, captionText, type Block, type Caption, type FigureBlock, type TableBlock } from './blocks';
import { reportOf } from './chapter';

const STYLE = `
body { max-width: 62rem; margin: 2rem auto; padding: 0 1.5rem; color: #1a1a1a; background: #fff; font: 15px/1.55 'Noto Sans', Arial, sans-serif; }
h2 { margin-top: 2.2rem; border-bottom: 1px solid #ccc; }
h3, h4 { margin: 1.6rem 0 0; }
p, figcaption { max-width: 48rem; white-space: pre-line; }
figure { margin: 2rem 0; break-inside: avoid; }
svg { max-width: 100%; height: auto; }
caption, figcaption { padding: 0.4rem 0; font-size: 14px; text-align: left; }
table { min-width: 26rem; margin: 1rem 0 1.6rem; border-collapse: collapse; font-size: 14px; }
th, td { padding: 2px 18px 2px 0; border-bottom: 1px solid #ddd; text-align: left; vertical-align: top; }
tfoot { border-top: 2px solid #999; }
.number { text-align: right; }
.dense { font-size: 13px; }
.dense :is(th, td) { padding-right: 10px; }
td.short { white-space: nowrap; }
@media screen { .dense { width: max-content; max-width: min(50vw + 30rem, 100vw - 3rem); } }
.verdict { font-weight: 700; }
.warning { padding: 0.5rem 0.8rem; background: #fcf2d9; }
`;

/** The charts' type is made for print, and a screen needs it larger. */
const SCREEN_SCALE = 1.2;

/** A table with more is set smaller. */
const MOST_COLUMNS = 6;
/** Even there, a cell of no more letters, such as a range of years, stays on one line. */
const SHORT_CELL = 20;

function element(name: string, text: string, className = ''): string {
  return `<${name}${className && ` class="${className}"`}>${escapeMarkup(text)}</${name}>`;
}

function captionHtml(name: string, caption: Caption): string {
  return `<${name}>${element('b', `${captionLabel(caption)}.`)} ${escapeMarkup(captionText(caption))}</${name}>`;
}

function tableHtml({ caption, rows: [header, ...rows], isNumeric, totals }: TableBlock): string {
  const isDense = header.length > MOST_COLUMNS;
  const classOf = (cell: string, column: number): string => {
    if (isNumeric[column]) return 'number';
    return isDense && cell.length <= SHORT_CELL ? 'short' : '';
  };
  const row = (cells: string[], name: string): string =>
    `<tr>${cells.map((cell, column) => element(name, cell, classOf(cell, column))).join('')}</tr>`;
  const body = rows.map((cells) => row(cells, 'td'));
  return [
    isDense ? '<table class="dense">' : '<table>',
    captionHtml('caption', caption),
    `<thead>${row(header, 'th')}</thead>`,
    ...body.slice(0, body.length - totals),
    ...(totals > 0 ? ['<tfoot>', ...body.slice(-totals), '</tfoot>'] : []),
    '</table>',
  ].join('\n');
}

function figureHtml({ caption, figure: { input, chart, scale } }: FigureBlock): string {
  const size = SCREEN_SCALE * (input.options.onePage ? scale : 1);
  const svg = toSvg({ ...chart, title: caption.title }, size, `figure-${caption.number}-`);
  return `<figure>\n${svg}${captionHtml('figcaption', caption)}\n</figure>`;
}

function blockHtml(block: Block): string {
  switch (block.kind) {
    case 'heading':
      return element(`h${block.level + 1}`, block.text);
    case 'table':
      return tableHtml(block);
    case 'figure':
      return figureHtml(block);
    default:
      return element('p', block.text, block.kind === 'paragraph' ? '' : block.kind);
  }
}

export function toHtml(input: ChartInput): { content: string; warnings: Phrase[] } {
  // A browser can zoom, so no type is too small.
  const { title, blocks, warnings } = reportOf(input, (chart) => ({ ...figureOf(chart), warnings: [] }));
  const content = [
    `<!doctype html>\n<html lang="${input.words.language}">\n<meta charset="utf-8">`,
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">`,
    '<meta name="viewport" content="width=device-width">',
    element('title', title),
    `<style>${STYLE}</style>`,
    element('h1', title),
    ...blocks.map(blockHtml),
    '</html>\n',
  ].join('\n');
  return { content, warnings };
}
