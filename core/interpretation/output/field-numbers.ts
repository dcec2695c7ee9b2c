// A field is kept as text. A workbook gets it as numbers, if all of it is numbers and none is a code.
import type { Project } from '../../model/project';
import { AMBIGUOUS_NUMBER, parseNumber, type DecimalSign } from '../../model/records/cell-text';
import { signOfCoordinates } from '../../model/records/coordinates';
import { signOfLocale, signShownBy } from '../../model/records/decimal-sign';
import { fieldValue, type TableObject } from '../../model/records/table';
import type { Cell } from '../rows';

/** Not "007", "+49", "12E3" or "50%". */
const FIGURES = /^[-−]?(?!0\d)[\d.,'’\s]*\d$/;
/** Excel keeps no more. */
const MOST_DIGITS = 15;
/** "1.10" may be the tenth part of 1. */
const SUBDIVISION = /^\d+\.[1-9]0$/;

/** No series of codes has a sign, a comma or a nought in front, or high numbers after the point without low ones. */
function areMeasured(texts: string[]): boolean {
  const [hasHigh, hasLow] = [/\.[4-9]\d$/, /\.\d$/].map((part) => texts.some((text) => part.test(text)));
  return (hasHigh && !hasLow) || texts.some((text) => /^[-−]|^0\.|,/.test(text));
}

/** `null` if the texts may be codes, or if "1,250" could mean two things. */
function signOfNumbers(texts: string[], usual: DecimalSign): DecimalSign | null {
  const isFigures = (text: string): boolean => FIGURES.test(text) && text.replace(/\D/g, '').length <= MOST_DIGITS;
  if (!texts.every(isFigures) || (texts.some((text) => SUBDIVISION.test(text)) && !areMeasured(texts))) return null;
  const ambiguous = texts.filter((text) => AMBIGUOUS_NUMBER.test(text));
  const { sign, isSure } = signShownBy(texts);
  if (sign && isSure) return sign;
  return ambiguous.every((text) => text.includes(usual)) ? usual : null;
}

/** Gives an object's fields, in the project's order. */
export function fieldsAsNumbers({ fields, objects, coordinates, language }: Project): (object: TableObject) => Cell[] {
  const signs = fields.map(({ id }) => {
    const texts = objects.map((object) => fieldValue(object, id).trim()).filter(Boolean);
    const isCoordinate = id === coordinates?.x || id === coordinates?.y;
    const sign = isCoordinate ? signOfCoordinates(texts) : signOfNumbers(texts, signOfLocale(language));
    return sign && texts.every((text) => parseNumber(text, sign) !== undefined) ? sign : null;
  });
  return (object) =>
    fields.map(({ id }, at) => {
      const [text, sign] = [fieldValue(object, id), signs[at]];
      return sign ? parseNumber(text.trim(), sign) : text;
    });
}
