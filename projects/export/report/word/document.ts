// The report for Word.
import { Document, Footer, ImageRun, Packer, PageNumber, Paragraph, TextRun } from 'docx';
import type { FileChild, ISectionOptions } from 'docx';
import type { ChartInput } from '../../../../core/chart/drawing';
import { CHART_NAMES } from '../../../../core/chart/layout';
import { PAPER } from '../../../../core/chart/pages/sizes';
import { aboutLanguage } from '../../../../core/language/catalogue';
import type { Phrase } from '../../../../core/language/message';
import { toPng } from '../../png';
import { captionLabel, captionText, type Block, type FigureBlock, type TableBlock } from '../blocks';
import { reportOf } from '../chapter';
import { layOutTable } from './columns';
import { MARGIN, UPRIGHT, onPage, twips } from './page';
import { stylesIn } from './styles';
import { wordTable } from './table';
import { captionParagraph, plain, styled } from './text';

/** Not SVG, which Word would set in whatever font it has. This keeps type of 5 pt sharp. */
const DPI = 400;
/** The library measures pictures in a screen's pixels. */
const PIXELS_A_POINT = 96 / 72;
const PROSE_STYLES = { paragraph: 'BodyText', verdict: 'Verdict', warning: 'Warning' };

interface Piece {
  children: FileChild[];
  /** Whether it needs a page on its side. A heading goes with what follows it. */
  isTurned: boolean | null;
}

async function figurePiece({ caption, figure: { input, chart, scale } }: FigureBlock): Promise<Piece> {
  const [width, height] = [chart.bounds.width * scale, chart.bounds.height * scale];
  const kind = input.words.say(CHART_NAMES[input.options.kind]);
  const text = captionText(caption);
  const description = plain(caption.title === kind ? text : input.words.t('labelled', { label: kind, text }));
  const picture = new ImageRun({
    type: 'png',
    data: await toPng(chart, scale, DPI),
    transformation: { width: width * PIXELS_A_POINT, height: height * PIXELS_A_POINT },
    altText: { id: String(caption.number), name: captionLabel(caption), title: plain(caption.title), description },
  });
  return {
    children: [new Paragraph({ style: 'Figure', children: [picture] }), captionParagraph(caption, false)],
    isTurned: width > UPRIGHT.width + 1,
  };
}

function tablePiece(block: TableBlock, { type, words }: ChartInput): Piece {
  const { isTurned, parts } = layOutTable(block, type);
  const continued = words.t('chapter-continued', { name: captionLabel(block.caption) });
  const children = parts.flatMap((columns, at) => [
    at === 0 ? captionParagraph(block.caption, true) : styled('Caption', continued, { keepNext: true }),
    wordTable(block, columns),
  ]);
  return { children, isTurned };
}

function pieceOf(block: Block, input: ChartInput): Piece | Promise<Piece> {
  switch (block.kind) {
    case 'heading':
      return { children: [styled(`Heading${block.level}`, block.text)], isTurned: null };
    case 'table':
      return tablePiece(block, input);
    case 'figure':
      return figurePiece(block);
    default:
      return { children: [styled(PROSE_STYLES[block.kind], block.text)], isTurned: false };
  }
}

/** Joins the pieces whose pages lie the same way. */
function stretchesOf(pieces: Piece[]): Piece[] {
  const stretches: Piece[] = [];
  for (const { children, isTurned } of pieces.toReversed()) {
    const [next] = stretches;
    if (next && (isTurned ?? next.isTurned) === next.isTurned) next.children.unshift(...children);
    else stretches.unshift({ children: [...children], isTurned });
  }
  return stretches;
}

function sectionOf({ children, isTurned }: Piece): ISectionOptions {
  const [width, height, margin] = [PAPER.A4.width, PAPER.A4.height, MARGIN].map(twips);
  const number = new Paragraph({ style: 'Footer', children: [new TextRun({ children: [PageNumber.CURRENT] })] });
  return {
    properties: {
      page: {
        size: { width, height, orientation: isTurned ? 'landscape' : 'portrait' },
        margin: { top: margin, right: margin, bottom: margin, left: margin, footer: margin / 2 },
      },
    },
    footers: { default: new Footer({ children: [number] }) },
    children,
  };
}

export async function toWord(input: ChartInput): Promise<{ content: Uint8Array; warnings: Phrase[] }> {
  const { title, blocks, warnings } = reportOf(input, onPage);
  const pieces: Piece[] = [{ children: [styled('Title', title)], isTurned: false }];
  for (const block of blocks) pieces.push(await pieceOf(block, input));
  const document = new Document({
    title: plain(title),
    creator: 'Petrie',
    lastModifiedBy: 'Petrie',
    styles: stylesIn(aboutLanguage(input.words.language).locale),
    sections: stretchesOf(pieces).map(sectionOf),
  });
  return { content: await Packer.toBuffer(document), warnings };
}
