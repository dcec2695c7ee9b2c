// All formatting is in named styles, so that a publisher's template can take their place.
import type { IParagraphStyleOptions, IStylesOptions } from 'docx';
import { TYPE_SIZES, twips } from './page';

const INK = '1A1A1A';

function halfPoints(points: number): number {
  return 2 * points;
}

function spacing(before: number, after: number): { before: number; after: number } {
  return { before: twips(before), after: twips(after) };
}

function heading(outlineLevel: number, size: number, before: number): Omit<IParagraphStyleOptions, 'id'> {
  return {
    run: { size: halfPoints(size), bold: true, color: INK },
    paragraph: { outlineLevel, keepNext: true, keepLines: true, spacing: spacing(before, 6) },
  };
}

const OWN_STYLES: IParagraphStyleOptions[] = [
  { id: 'Normal', name: 'Normal', quickFormat: true },
  { id: 'BodyText', name: 'Body Text', basedOn: 'Normal', paragraph: { spacing: { ...spacing(0, 6), line: 276 } } },
  { id: 'Verdict', name: 'Verdict', basedOn: 'BodyText', run: { bold: true } },
  { id: 'Warning', name: 'Warning', basedOn: 'BodyText', paragraph: { shading: { type: 'clear', fill: 'FCF2D9' } } },
  {
    id: 'Figure',
    name: 'Figure',
    basedOn: 'Normal',
    paragraph: { keepNext: true, spacing: spacing(10, 0) },
  },
  { id: 'TableText', name: 'Table Text', basedOn: 'Normal', run: { size: halfPoints(TYPE_SIZES.table) } },
  { id: 'TableNumber', name: 'Table Number', basedOn: 'TableText', paragraph: { alignment: 'right' } },
  { id: 'TableHeading', name: 'Table Heading', basedOn: 'TableText', run: { bold: true } },
  { id: 'Footer', name: 'footer', basedOn: 'TableText', paragraph: { alignment: 'center' } },
];

export function stylesIn(locale: string): IStylesOptions {
  return {
    default: {
      document: {
        run: { font: 'Arial', size: halfPoints(TYPE_SIZES.body), language: { value: locale } },
      },
      title: { run: { size: halfPoints(20), bold: true, color: INK }, paragraph: { spacing: spacing(0, 12) } },
      heading1: heading(0, 15, 20),
      heading2: heading(1, 12, 16),
      heading3: heading(2, 10, 12),
      caption: {
        run: { size: halfPoints(TYPE_SIZES.caption), color: INK, italics: false, bold: false },
        paragraph: { spacing: spacing(10, 5) },
      },
    },
    paragraphStyles: OWN_STYLES,
    characterStyles: [{ id: 'CaptionLabel', name: 'Caption Label', run: { bold: true } }],
  };
}
