// The kind of a date: its method and its reservoir, from its own words, its sample and the name of its column.
import type { Sample } from '../model/knowledge/samples';
import type { Cell } from './cell';
import type { Reservoir } from './curves';
import { curveNamed, isRadiocarbonCode, methodIn, methodsIn, notesIn, type Method, type Notes } from './notes';
import type { WrittenDate } from './parse';

/** What is known of a date besides its text. For a field, `material` is the field's name. */
export type Stated = Omit<Sample, 'id' | 'object' | 'date' | 'used'>;

export type Unsettled = 'twoKinds' | 'needsReservoir' | 'needsShare';

export interface KindOfDate extends WrittenDate {
  method: Method | null;
  labCode: string;
  /** The year from which it is counted back, if it says so or is measured against its own day. */
  datum: { year: number; isAssumed: boolean } | null;
  /** Should it be a radiocarbon age: what it needs besides the terrestrial curve, or why that is not known. */
  reservoir: Reservoir | Unsettled | null;
  /** Its words name another method than its sample does, or two. */
  hasTwoMethods: boolean;
}

/** Luminescence is counted from the year of its measurement, which is seldom given. */
const USUAL_DATUM = 2000;

function marineShareOf(
  words: Notes['words'],
  { curve, marineShare }: Pick<Stated, 'curve' | 'marineShare'>,
  hasOffset: boolean,
): number | Unsettled {
  const [land, sea] = [words.has('land'), words.has('sea')];
  const share = marineShare ?? (curve && { terrestrial: 0, marine: 1, mixed: 'needsShare' as const }[curve]);
  if (share === 'needsShare') return share;
  if (land && !sea && (hasOffset || share)) return 'twoKinds';
  if (share === 0) return sea || curve === 'marine' ? 'twoKinds' : 0;
  if (share !== null) return curve === 'terrestrial' ? 'twoKinds' : share;
  if (words.has('fresh') || (land && sea)) return 'needsReservoir';
  if (sea) return 1;
  if (hasOffset) return words.has('bone') && !words.has('shell') ? 'needsShare' : 1;
  return words.has('shell') ? 'needsReservoir' : 0;
}

function reservoirOf(own: Notes, material: Notes, stated: Stated): KindOfDate['reservoir'] {
  const words = new Set([...own.words, ...material.words]);
  const given = (key: 'deltaR' | 'deltaRError' | 'marineShare'): number | null =>
    stated[key] ?? own[key] ?? material[key];
  const [deltaR, deltaRError] = [given('deltaR'), given('deltaRError') ?? 0];
  const hasOffset = !!deltaR || deltaRError > 0;
  const curve = stated.curve ?? curveNamed(own.words) ?? curveNamed(material.words);
  const marineShare = marineShareOf(words, { curve, marineShare: given('marineShare') }, hasOffset);
  if (typeof marineShare === 'string') return marineShare;
  if (marineShare === 0 && !hasOffset) return null;
  return { marineShare, deltaR: deltaR ?? 0, deltaRError, isLocal: deltaR !== null };
}

/** An error from a column of its own is in ka too, unless it would then be greater than the age. */
function errorOf({ terms, error, scale }: WrittenDate, stated: number | null): number | null {
  if (error !== null || stated === null || terms.length > 1 || terms[0].low < terms[0].high) return error;
  return stated * scale < terms[0].low ? stated * scale : stated;
}

export function kindOf({ notes, ...date }: Cell['dates'][number], stated: Stated): KindOfDate {
  const material = notesIn(stated.material);
  const says = (word: 'innerRing' | 'outerRing' | 'ago'): boolean => notes.words.has(word) || material.words.has(word);
  const [labCode, error] = [stated.labCode || notes.labCode, errorOf(date, stated.error)];
  const saysRadiocarbon = date.eraWords.some((word) => word === 'RADIOCARBON' || word === 'UNCAL');
  const named = new Set([stated.method, ...methodsIn(notes), saysRadiocarbon ? 'radiocarbon' : null] as const);
  named.delete(null);
  const isInYears = date.terms.every(({ era }) => era === 'AD' || era === 'BC' || (!era && error === null));
  const byMaterial = methodIn(stated.material);
  const method =
    [...named].at(0) ??
    (isRadiocarbonCode(labCode) ? 'radiocarbon' : null) ??
    (byMaterial === 'radiocarbon' ? null : byMaterial) ??
    (isInYears && (says('innerRing') || says('outerRing')) ? 'dendro' : null);
  const isOpen = method === 'coin' || (method === 'dendro' && says('innerRing') && error === null && !date.terms[1]);
  const year = notes.datum ?? material.datum;
  const isAssumed = year === null && !date.eraWords.includes('BP') && (method === 'luminescence' || says('ago'));
  return {
    ...date,
    error,
    limit: date.limit ?? (isOpen ? 'after' : null),
    method,
    labCode,
    datum: year !== null || isAssumed ? { year: year ?? USUAL_DATUM, isAssumed } : null,
    reservoir: reservoirOf(notes, material, stated),
    hasTwoMethods: named.size > 1,
  };
}
