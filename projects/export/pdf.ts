import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { VERSION } from '../../core/about';
import type { Pages } from '../../core/chart/pages/pages';
import { BASELINE, INK, type Shape, type Text } from '../../core/chart/shapes/scene';
import { FONT_FILES, type FontName, type Typesetter } from '../../core/chart/shapes/typesetter';
import type { Words } from '../../core/language/words';
import { refuseDamaged } from '../pictures/damaged';
import { resourcePath } from '../resources';
import type { PdfPictures } from './pdf-pictures';

/** The part of the library's open font that turns a word into glyphs. */
interface Shaper {
  layoutRun(word: string, features?: object): unknown;
}

/** The share of a text that stands before its anchor. */
const BEFORE_ANCHOR = { start: 0, middle: 0.5, end: 1 };

const plainFonts = new WeakSet<Shaper>();

/**
 * Without kerning and ligatures, text is as wide as the layout measured it. They are switched off in the font
 * and not for each text, because the library then shapes a word once, and not three times wherever it stands.
 */
function useFont(pdf: PDFKit.PDFDocument, name: FontName, size: number): void {
  const font = (pdf.font(name, size) as unknown as { _font: Shaper })._font;
  if (plainFonts.has(font)) return;
  const layoutRun = font.layoutRun.bind(font);
  font.layoutRun = (word) => layoutRun(word, { kern: false, liga: false });
  plainFonts.add(font);
}

function drawText(pdf: PDFKit.PDFDocument, shape: Text, type: Typesetter): void {
  const { size, bold, anchor } = shape;
  pdf
    .save()
    .translate(shape.x, shape.y)
    .fillColor(shape.fill ?? INK);
  if (shape.upright) pdf.rotate(-90);
  let x = -type.width(shape.text, size, bold) * BEFORE_ANCHOR[anchor ?? 'start'];
  for (const run of type.runs(shape.text, bold)) {
    useFont(pdf, run.font, size);
    pdf.text(run.text, x, BASELINE * size, { lineBreak: false, baseline: 'alphabetic' });
    x += type.width(run.text, size, bold);
  }
  pdf.restore();
}

function drawShape(pdf: PDFKit.PDFDocument, shape: Exclude<Shape, { kind: 'text' | 'image' }>): void {
  const { fill, stroke, strokeWidth = 1, dash } = shape;
  // PDF allows no change of paint in the middle of a path.
  if (fill) pdf.fillColor(fill);
  if (stroke) pdf.strokeColor(stroke).lineWidth(strokeWidth);
  if (dash) pdf.dash(dash[0], { space: dash[1] });
  if (shape.kind === 'rect') pdf.rect(shape.x, shape.y, shape.width, shape.height);
  else if (shape.kind === 'circle') pdf.circle(shape.x, shape.y, shape.radius);
  else {
    shape.points.forEach(([x, y], at) => (at === 0 ? pdf.moveTo(x, y) : pdf.lineTo(x, y)));
    if (shape.kind === 'polygon') pdf.closePath();
  }
  if (fill && stroke) pdf.fillAndStroke();
  else if (fill) pdf.fill();
  else pdf.stroke();
  if (dash) pdf.undash();
}

/** Hears of each page as it is begun. */
export type ReportPage = (page: number, pages: number) => void;

/** Vector pages with the fonts embedded. */
export async function toPdf(
  pages: Pages,
  title: string,
  type: Typesetter,
  report: ReportPage,
  { language }: Words,
): Promise<Buffer> {
  const pdf = new PDFDocument({
    autoFirstPage: false,
    // None: the library parses a font again at every use if it first met it under another name.
    font: '',
    lang: language,
    info: { Title: title, Creator: `Petrie ${VERSION}` },
  });
  for (const [name, file] of Object.entries(FONT_FILES)) pdf.registerFont(name, resourcePath('fonts', file));
  const bytes = buffer(pdf);
  let pictures: PdfPictures | undefined;
  for (let index = 0; index < pages.count; index++) {
    report(index + 1, pages.count);
    const { size, scene, scale, x, y } = pages.at(index);
    pdf
      .addPage({ size: [size.width, size.height], margin: 0 })
      .translate(x, y)
      .scale(scale)
      .translate(-scene.bounds.x, -scene.bounds.y);
    for (const shape of scene.layers.flatMap(({ shapes }) => shapes)) {
      if (shape.kind === 'text') drawText(pdf, shape, type);
      else if (shape.kind !== 'image') drawShape(pdf, shape);
      else {
        pictures ??= new (await import('./pdf-pictures')).PdfPictures(pdf);
        await pictures.draw(shape.image, shape, scale).catch(refuseDamaged);
      }
    }
  }
  pdf.end();
  return bytes;
}
