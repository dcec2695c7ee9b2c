// What the headings and the words of a list of samples mean.
import type { Sample } from '../../model/knowledge/samples';
import { wholeWord } from '../../wording';

/** Lower case without accents, with "LabNr" and "c14_age" as two words. */
function plain(text: string): string {
  return text
    .replace(/(?<=\p{Ll})(?=\p{Lu})|_/gu, ' ')
    .replace(/∆/g, 'Δ')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase();
}

function meaningIn<Meaning>(meanings: [Meaning, RegExp][], text: string): Meaning | undefined {
  return meanings.find(([, pattern]) => pattern.test(plain(text)))?.[0];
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

export function headingOf(text: string): Heading | undefined {
  return meaningIn<Heading>(HEADINGS, text);
}

const METHODS: [Sample['method'], RegExp][] = [
  ['radiocarbon', /14 ?c|\bc[ -]?14|radio[ -]?[ck]arbon|radiokohlenstoff|carbone? 14|\b(ams|sma|rc)\b/],
  ['coin', /\bcoins?\b|m(u|ue)nz|monnaie|monetaire|moneta|moneda|numismat|\bmint|prage|frappe|\btpq\b|post quem/],
  ['dendro', /dendro|tree[ -]?ring|jahrring|cernes/],
  ['luminescence', /lumines|\b(p?ir|o|irs?|os)sl\b|\b(tl|pirir)\b/],
  [
    'other',
    /magnet|\b(esr|rpe|u\W*th|th\W*u)\b|uran|histor|inscri|inschrift|document|urkund|typolog|calend|kalend|other|andere|sonstig|autre/,
  ],
];

export function methodIn(text: string): Sample['method'] {
  return meaningIn(METHODS, text) ?? null;
}

const CURVES: [Sample['curve'], RegExp][] = [
  ['mixed', /mix|misch|(int|sh) ?cal.*marin|marin.*(int|sh) ?cal/],
  ['terrestrial', /terrest|atmosph|(int|sh) ?cal|\bland\b|non.?marin|nicht.?marin/],
  ['marine', /marin|\b(sea|meer|mer)\b/],
];

export function curveIn(text: string): Sample['curve'] | undefined {
  return meaningIn(CURVES, text);
}
