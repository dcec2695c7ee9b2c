// Which column of a list of samples holds what.
import { methodIn } from '../../dates/notes';
import { indexOfLargest } from '../../math/arrays';
import { isDeepEqual } from '../../math/equal';
import type { PlainSheet } from '../../model/files/imported';
import type { Project } from '../../model/project';
import { cleanLabel, unguardFormula } from '../../model/records/cell-text';
import { wholeWord } from '../../wording';
import { HEADER_WITHIN, OBJECT_HEADING } from './headed-lines';
import { namedLines } from './levels';
import { countNamed } from './match-rows';

/** Lower case without accents, with "LabNr" and "c14_age" as two words. */
function plain(text: string): string {
  return text
    .replace(/(?<=\p{Ll})(?=\p{Lu})|_/gu, ' ')
    .replace(/∆/g, 'Δ')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase();
}

const ERROR = `±|\\+/?-|σ|fehler|abweichung|${wholeWord('errors?|err|sd|std|stdev|sigma|dev(iation)?|uncertainty|unc|erreur|ecart|incertitude').source}`;
const DELTA_R = String.raw`(δ|delta|\bd)[ .-]?r\b|reservoir ?(offset|corr|korr)|correction (de )?reservoir`;

/** In the order in which they must be tried: "ΔR error" is neither ΔR nor the date's error. */
const HEADINGS = [
  ['other', /(δ|delta|\bd) ?1[35] ?[cn]|f14c|pmc|submi|report|excavat|grabung|fouille|eingang|death|sterbe|deces/],
  ['deltaRError', new RegExp(`^(?=.*(${DELTA_R}))(?=.*(${ERROR}))`, 'u')],
  ['deltaR', new RegExp(DELTA_R)],
  ['marineShare', /^(?=.*marin)(?=.*(%|share|per ?cent|pct|fraction|pro[pz]|anteil|part|pourcent|diet|carbon))/],
  ['curve', /curve|kurve|courbe|^reservoir$|^calibration$/],
  ['labCode', /\blab(o|or(ator\w+)?)?(code|nr|no|id|num\w*|ref)?\b/],
  ['method', /method|techni|verfahren|datierungsart|(dat(e|ing) (type|kind))|(type|kind|art) (of|de|der) dat/],
  ['material', /materi|matiere|species|espece|taxon/],
  ['error', new RegExp(ERROR, 'u')],
  ['used', /^(use[ds]?|in use|include[ds]?|accept(ed)?|verwende[nt]|(be)?nutzen|utilis\w+|reten\w+|inclu\w+)\W*$/],
  ['unused', /^(exclu\w+|reject(ed)?|omit|ignore[dr]?|ausschlie\S+|ausgeschlossen|verw[oe]rfen|rejet\w+)\W*$/],
  ['to', /^(\w+ )?(to|until|end|latest|bis|ende|fin)\b/],
  [
    'date',
    /\b(dat(es?|ing|um|ation)|ages?|years?|annee|bp|bce?|ad|cra|tpq|from|von|debut)\b|datierung|alter\b|jahr|14c|c-?14/,
  ],
  ['kind', /\b(type?|kind|art|nature|probenart)\b/],
  ['name', /\b(sample|probe\w*|echantillon|code)\b/],
] as const satisfies [string, RegExp][];

export type Heading = (typeof HEADINGS)[number][0];

function headingOf(text: string): Heading | undefined {
  return HEADINGS.find(([, pattern]) => pattern.test(plain(text)))?.[0];
}

/** A sheet, as far as its headings are understood. */
export interface SampleList {
  name: string;
  header: string[];
  /** What each column holds. */
  holds: (Heading | 'object' | undefined)[];
  lines: { number: number; texts: string[] }[];
}

/** How well a row does as the header. A line such as "14C, AD 1200" has such words too, but beside a year. */
function headingsIn(texts: string[]): number {
  const headings = new Set(texts.flatMap((text) => headingOf(text) ?? []));
  const hasYear = texts.some((text) => /\d{3}/.test(text.replace(/1950|2000/, '')));
  return headings.has('date') && texts.filter(Boolean).length > 1 && !hasYear ? headings.size : 0;
}

/** `null` if it has no column of dates, or none of objects. */
export function sampleListIn(project: Project, sheet: PlainSheet): SampleList | null {
  const rows = sheet.rows.map((texts) => texts.map((text) => unguardFormula(cleanLabel(text))));
  const found = rows.slice(0, HEADER_WITHIN).map(headingsIn);
  const row = indexOfLargest(found);
  if (!found[row]) return null;
  const [header, body] = [rows[row], rows.slice(row + 1)];
  const holds: SampleList['holds'] = header.map(headingOf);
  const columnOf = (at: number): string[] => body.map((texts) => texts[at]);

  // Errors and running numbers may be the labels of numbered graves too, so a heading outweighs the matches.
  const { objects } = namedLines(project);
  const claims = header.map((text, at) => {
    const isFree = !holds[at] || holds[at] === 'name' || holds[at] === 'other';
    const named = isFree ? countNamed(objects, columnOf(at)) : 0;
    const isHeaded = text.split(/[^\p{L}]+/u).some((word) => OBJECT_HEADING.test(word));
    return isFree && isHeaded ? (named > 0 ? named + body.length : 0.5) : named;
  });
  const labels = indexOfLargest(claims);
  if (!claims[labels]) return null;
  holds[labels] = 'object';

  for (const [at, heading] of holds.entries()) {
    const meant = heading === 'name' ? 'labCode' : columnOf(at).some(methodIn) ? 'method' : 'material';
    if (heading === 'name' || heading === 'kind') holds[at] = holds.includes(meant) ? undefined : meant;
    // A bare "±" belongs to the column before it.
    if (heading === 'error' && holds[at - 1] === 'deltaR' && holds.indexOf('error') < at) holds[at] = 'deltaRError';
  }
  const lines = body.map((texts, at) => ({ number: row + at + 2, texts }));
  return {
    name: sheet.name,
    header,
    holds,
    lines: lines.filter(({ texts }) => texts.some(Boolean) && !isDeepEqual(texts, header)),
  };
}
