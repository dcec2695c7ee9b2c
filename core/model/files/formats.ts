import { PLAIN_NOUNS, type Nouns } from '../../language/nouns';

export const WORKBOOK_EXTENSIONS = ['xlsx', 'xlsm', 'xlsb', 'xls', 'ods'];
export const IMPORT_EXTENSIONS = [
  ...WORKBOOK_EXTENSIONS,
  'csv',
  'tsv',
  'tab',
  'txt',
  'prn',
  'dat',
  'json',
  'html',
  'htm',
  'xml',
];

export const HARRIS_EXTENSIONS = ['lst', 'hmcx', ...IMPORT_EXTENSIONS];

export const EXPORT_FORMATS = ['svg', 'pdf', 'png', 'xlsx', 'csv', 'json', 'html', 'oxcal'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const FORMAT_NAMES: Record<ExportFormat, string> = {
  svg: 'SVG drawing, with editable text',
  pdf: 'PDF, with embedded fonts',
  png: 'PNG picture',
  xlsx: 'Excel workbook',
  csv: 'The ordered table as CSV',
  json: 'The result as JSON',
  html: 'Report with charts and a methods paragraph',
  oxcal: 'OxCal model, with the stages as phases',
};

export const EXAMPLES = ['munsingen', 'mixed-cemetery', 'paper-figure-2'] as const;
export type Example = (typeof EXAMPLES)[number];

const GRAVES: Nouns = { objects: { one: 'grave', many: 'graves' }, attributes: { one: 'type', many: 'types' } };

export const EXAMPLE_CREDITS: Record<Example, { title: string; nouns: Nouns; credit: string }> = {
  munsingen: {
    title: 'Münsingen-Rain',
    nouns: GRAVES,
    credit:
      '59 La Tène graves × 70 types, from F. R. Hodson (1968) as published by D. G. Kendall (1971). Numbered by their place in Hodson’s order.',
  },
  'mixed-cemetery': {
    title: 'A mixed cemetery (invented)',
    nouns: GRAVES,
    credit: 'Generated graves of women and men, who have different goods. It shows strands, and is no real site.',
  },
  'paper-figure-2': {
    title: 'The paper’s figure 2',
    nouns: PLAIN_NOUNS,
    credit: 'The 10 × 10 example of Luchian, Paechter, Radulescu and Luchian (1999).',
  },
};
