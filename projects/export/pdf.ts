import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { VERSION } from '../../core/about';
import type { Pages } from '../../core/chart/pages/pages';
import { BASELINE, INK, type Shape, type Text } from '../../core/chart/shapes/scene';
import { FONT_FILES, type Typesetter } from '../../core/chart/shapes/typesetter';
import { resourcePath } from '../resources';

/** Without kerning and ligatures, text is as wide as the layout measured it. */
const PLAIN_GLYPHS = { kern: false, liga: false } as unknown as PDFKit.Mixins.OpenTypeFeatures[];

/** The share of a text that stands before its anchor. */
const BEFORE_ANCHOR = { start: 0, middle: 0.5, end: 1 };

function drawText(pdf: PDFKit.PDFDocument, shape: Text, type: Typesetter): void {
  const { size, bold, anchor } = shape;
  pdf
    .save()
    .translate(shape.x, shape.y)
    .fillColor(shape.fill ?? INK);
  if (shape.upright) pdf.rotate(-90);
  let x = -type.width(shape.text, size, bold) * BEFORE_ANCHOR[anchor ?? 'start'];
  for (const run of type.runs(shape.text, bold)) {
    pdf
      .font(run.font, size)
      .text(run.text, x, BASELINE * size, { lineBreak: false, baseline: 'alphabetic', features: { ...PLAIN_GLYPHS } });
    x += type.width(run.text, size, bold);
  }
  pdf.restore();
}

function drawShape(pdf: PDFKit.PDFDocument, shape: Exclude<Shape, Text>): void {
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

/** Vector pages with the fonts embedded. */
export function toPdf(pages: Pages, title: string, type: Typesetter): Promise<Buffer> {
  const font = (file: string): string => resourcePath('fonts', file);
  const pdf = new PDFDocument({
    autoFirstPage: false,
    font: font(FONT_FILES.regular),
    info: { Title: title, Creator: `Petrie ${VERSION}` },
  });
  for (const [name, file] of Object.entries(FONT_FILES)) pdf.registerFont(name, font(file));
  const bytes = buffer(pdf);
  for (let index = 0; index < pages.count; index++) {
    const { size, scene, scale, x, y } = pages.at(index);
    pdf
      .addPage({ size: [size.width, size.height], margin: 0 })
      .translate(x, y)
      .scale(scale)
      .translate(-scene.bounds.x, -scene.bounds.y);
    for (const shape of scene.layers.flatMap(({ shapes }) => shapes)) {
      if (shape.kind === 'text') drawText(pdf, shape, type);
      else drawShape(pdf, shape);
    }
  }
  pdf.end();
  return bytes;
}
