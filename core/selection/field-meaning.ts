// What a field seems to record, going by its name and values in English, German and French.
import { sum } from '../math/arrays';
import { MOST_GIVEN_STRANDS } from '../model/choices/settings';
import { parseNumber } from '../model/records/cell-text';
import { kindsIn } from '../model/records/kinds';
import type { Field, TableObject } from '../model/records/table';
import { wholeWord } from '../wording';

const TIME =
  /phase|period|période|stage|stufe|dat(e|ing|ier|ation)|chrono|horizon|layer|level|strat|schicht|couche|niveau|spit|depth|tiefe|centur|jahrh|siècle|epoch|époque|year|c14|14c|\bbp\b|\bbce?\b|\btpq\b/i;
const SEX = wholeWord('sex|sexe|gender|geschlecht');
const SEX_VALUE = /^(m|f|w|h|male|female|man|woman|männlich|weiblich|mann|frau|homme|femme|masculin|féminin|♂|♀)$/i;
const PLACE_OR_RANK = wholeWord(
  'area|areal|aire|region|région|site|town|ville|village|cemetery|gräberfeld|nécropole|fundort|fundplatz|sector|secteur|zone|district|province|county|country|locality|status|rank|rite',
);

/** On average. With fewer, the values name the objects more than they sort them. */
const OBJECTS_A_KIND = 3;

export interface KindsField extends Field {
  /** `other` is a place or a rank: like sex, no matter of time. */
  meaning: 'time' | 'sex' | 'other' | 'unknown';
  kinds: { label: string; rows: number[] }[];
}

/** The fields that sort the objects into a few kinds. Numbers count only under a name that says what they stand for. */
export function kindsFields(fields: readonly Field[], objects: readonly TableObject[]): KindsField[] {
  return fields.flatMap((field) => {
    const kinds = kindsIn(objects, field.id);
    const known = sum(kinds.map(({ rows }) => rows.length));
    if (kinds.length < 2 || kinds.length > Math.min(MOST_GIVEN_STRANDS, known / OBJECTS_A_KIND)) return [];
    const meaning = meaningOf(field.label, kinds);
    const numeric = kinds.every(({ label }) => parseNumber(label) !== undefined);
    return numeric && meaning === 'unknown' ? [] : [{ ...field, meaning, kinds }];
  });
}

function meaningOf(name: string, kinds: KindsField['kinds']): KindsField['meaning'] {
  if (SEX.test(name) || kinds.every(({ label }) => SEX_VALUE.test(label))) return 'sex';
  if (TIME.test(name)) return 'time';
  return PLACE_OR_RANK.test(name) ? 'other' : 'unknown';
}
