// What stands in brackets beside a date, or before a colon, and says nothing about the years.

const ISOTOPES = /[δd] ?1[35] ?[cn][ :=]*[-+]?[\d.,]+ ?‰?/g;
const SIGMAS = /\b[12] ?(σ|sigma)/g;
/** A probability between two ranges parts them. */
const PROBABILITY = /\(? ?[\d.,]+ ?% ?\)?([,;]? *(?=\d))?/g;
const TELLING = /\b(AFTER|BEFORE|BC|AD|BP)\b|±/;

/** "(2. Hälfte)", "(± 50)", "(?)" and "(or later)" belong to the date. "(robbed)" and "(3355–3039 cal BC)" only explain it. */
function isRemark(reduced: string): boolean {
  return /[a-z]/.test(reduced) || (/\d/.test(reduced) && !/^ *(±|OR\b)|\b(HALF|CENTRE|THIRD|QUARTER)\b/.test(reduced));
}

/** A plain text without them, and those of their words that `reduce` does not know. */
export function withoutRemarks(text: string, reduce: (text: string) => string): { rest: string; unknown: string[] } {
  const unknown: string[] = [];
  const drop = (remark: string): string => {
    unknown.push(...(reduce(remark).match(/[^\P{L}A-Z]+/gu) ?? []));
    return ' ';
  };
  const bare = text
    .replace(ISOTOPES, ' ')
    .replace(SIGMAS, ' ')
    .replace(PROBABILITY, (_, between?: string) => (between === undefined ? ' ' : ' or '))
    .replace(/[([][\s,;:/&+-]*[)\]]/g, ' ');
  const rest = bare
    .replace(/[([]([^)\]]*)[)\]]/g, (whole, inner: string) =>
      whole !== bare.trim() && isRemark(reduce(inner)) ? drop(inner) : ` ${inner.replace(/^[ ,;]+|[ ,;]+$/g, '')} `,
    )
    .replace(/^([^:]*):(.*)/, (whole, label: string, date: string) =>
      TELLING.test(reduce(date)) && !TELLING.test(reduce(label)) ? drop(label) + date : whole,
    );
  return { rest: rest.replace(/ +/g, ' '), unknown };
}
