import { message, type Message } from '../../language/message';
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

export const EXPORT_FORMATS = ['svg', 'pdf', 'png', 'xlsx', 'csv', 'json', 'html', 'docx', 'oxcal', 'gpkg'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const FIGURE_FORMATS = ['pdf', 'svg', 'png'] as const;
export type FigureFormat = (typeof FIGURE_FORMATS)[number];

export const FORMAT_NAMES: Record<ExportFormat, Message> = {
  svg: message('format-svg'),
  pdf: message('format-pdf'),
  png: message('format-png'),
  xlsx: message('format-xlsx'),
  csv: message('format-csv'),
  json: message('format-json'),
  html: message('format-html'),
  docx: message('format-docx'),
  oxcal: message('format-oxcal'),
  gpkg: message('format-gpkg'),
};

export const EXAMPLES = ['munsingen', 'mixed-cemetery', 'paper-figure-2'] as const;
export type Example = (typeof EXAMPLES)[number];

const GRAVES: Nouns = {
  ...PLAIN_NOUNS,
  objects: { one: 'grave', many: 'graves', usual: 'grave' },
  attributes: { one: 'type', many: 'types', usual: 'type' },
};

export const EXAMPLE_CREDITS: Record<Example, { title: Message; nouns: Nouns; credit: Message }> = {
  munsingen: { title: message('example-munsingen'), nouns: GRAVES, credit: message('example-munsingen-credit') },
  'mixed-cemetery': { title: message('example-mixed'), nouns: GRAVES, credit: message('example-mixed-credit') },
  'paper-figure-2': { title: message('example-small'), nouns: PLAIN_NOUNS, credit: message('example-small-credit') },
};
