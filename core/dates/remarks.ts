// What stands beside a date in its cell, and says nothing about the years.
import { withDateWords } from './words';

const PLUS_MINUS = /±|\+\s*\/?\s*[-–−]/;
/** "Poz-101", "OxA-X-2345-6", "KIA 1234". Without its hyphen it must stand right before the age. */
const LAB_CODE =
  /(?<![\w±])(?!(?:cal|bp|bc|ad|ca|um)\b)\p{L}{2,8}(?:-\p{L}{1,3})?(?:-\d+(?:[-.]\d+)*\p{L}?| \d+(?=[:,]? +\d+ ?(?:±|\+))):?/giu;
const ISOTOPES = /[δd] ?1[35] ?[CN][ :=]*[-–−+]?[\d.,]+ ?‰?/g;
const SIGMAS = /\b[12] ?(σ|sigma)/gi;
/** A probability between two ranges parts them. */
const PROBABILITY = /\(? ?[\d.,]+ ?% ?\)?([,;]? *(?=\d))?/g;
const TELLING = /\b(AFTER|BEFORE|BC|AD|BP)\b|±/;

/** "(2. Hälfte)", "(± 50)", "(?)" and "(or later)" belong to the date. "(Poz-101)" and "(3355–3039 cal BC)" only explain it. */
function isRemark(inner: string): boolean {
  const reduced = withDateWords(inner);
  return !/^ *±|\b(HALF|THIRD|QUARTER)\b/.test(reduced) && /[a-z\d]/.test(reduced);
}

export function withoutRemarks(text: string): string {
  const uncoded = (PLUS_MINUS.test(text) ? text.replace(ISOTOPES, ' ').replace(LAB_CODE, ' ') : text)
    .replace(SIGMAS, ' ')
    .replace(PROBABILITY, (_, between?: string) => (between === undefined ? ' ' : ' or '));
  return uncoded
    .replace(/[([]([^)\]]*)[)\]]/g, (whole, inner: string) =>
      whole !== uncoded.trim() && isRemark(inner) ? ' ' : ` ${inner} `,
    )
    .replace(/(?<=^|;)([^:;]*):([^;]*)/g, (whole, label: string, date: string) =>
      TELLING.test(withDateWords(date)) && !TELLING.test(withDateWords(label)) ? date : whole,
    );
}
