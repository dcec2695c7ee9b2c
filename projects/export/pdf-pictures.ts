import svgToPdf from 'svg-to-pdfkit';
import type { Box, Size } from '../../core/chart/shapes/scene';
import type { Image } from '../../core/model/records/pictures';
import { asPng, bytesOf, redrawn, scaled } from '../pictures/redraw';
import { ROOT_SIZE, plainSvg } from '../pictures/resvg';

/** What the library cannot turn into PDF faithfully. Such a drawing becomes a bitmap. */
const BEYOND_VECTORS = /<(filter|image|mask|pattern)\b|mix-blend-mode|spreadMethod/;
const PIXELS_A_POINT = 600 / 72;

type Draw = (box: Box) => void;

/** Draws the SVG into a form, which the file holds once, however many pages show it. */
function asForm(pdf: PDFKit.PDFDocument, svg: string, { width, height }: Size, name: string): Draw {
  const resources = { XObject: {}, ExtGState: {}, Pattern: {} };
  const form = pdf.ref({ Type: 'XObject', Subtype: 'Form', BBox: [0, 0, width, height], Resources: resources });
  // The library draws only on the current page, so the form stands in for that.
  const { page, _ctm } = pdf as typeof pdf & { _ctm: number[] };
  const { XObject: xobjects, ExtGState: ext_gstates, Pattern: patterns } = resources;
  const write = (content: string): void => void form.write(content);
  Object.assign(pdf, { page: { width, height, write, xobjects, ext_gstates, patterns }, _ctm: [1, 0, 0, 1, 0, 0] });
  svgToPdf(pdf, svg, 0, 0, { width, height, assumePt: true, warningCallback: () => undefined });
  Object.assign(pdf, { page, _ctm });
  form.end(undefined);
  return (box) => {
    Object.assign(pdf.page.xobjects as object, { [name]: form });
    pdf
      .save()
      .transform(box.width / width, 0, 0, box.height / height, box.x, box.y)
      .addContent(`/${name} Do`)
      .restore();
  };
}

function asBitmap(pdf: PDFKit.PDFDocument, image: Image): Draw {
  const opened = (pdf as typeof pdf & { openImage(bytes: Buffer): Buffer }).openImage(bytesOf(image));
  return ({ x, y, width, height }) => void pdf.image(opened, x, y, { width, height });
}

/** Draws pictures, and embeds each only once. */
export class PdfPictures {
  private readonly embedded = new Map<string, Draw>();

  constructor(private readonly pdf: PDFKit.PDFDocument) {}

  /** `scale` is that of the page. */
  async draw(image: Image, box: Box, scale: number): Promise<void> {
    const draw = this.embedded.get(image.data) ?? (await this.embed(image, scaled(box, scale * PIXELS_A_POINT)));
    this.embedded.set(image.data, draw);
    draw(box);
  }

  private async embed(image: Image, pixels: Size): Promise<Draw> {
    if (image.format !== 'svg') return asBitmap(this.pdf, image);
    // Again, since a project file may have been tampered with, and the library would follow links.
    const svg = await plainSvg(bytesOf(image).toString());
    return BEYOND_VECTORS.test(svg)
      ? asBitmap(this.pdf, await redrawn(image, pixels, asPng))
      : asForm(this.pdf, svg.replace(ROOT_SIZE, '<svg'), image, `P${this.embedded.size}`);
  }
}
