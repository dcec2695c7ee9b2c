import { parse } from 'node:path';
import { message, type Message } from '../../core/language/message';
import { WHERE_TO_GET_A_CURVE, type Curve } from '../../core/model/knowledge/dating';
import { Problem } from '../../core/problem';
import { decode, unicodeForm } from './1-file/encoding';
import { readBytes } from './1-file/open';

/** The standard curves have about 10,000. */
const POINTS = { fewest: 10, most: 200_000 };
/** The standard curves step by 20 years at most. */
const WIDEST_STEP = 200;
const OLDEST_YEAR = 100_000;
/** Over any long stretch, radiocarbon years pass about as fast as calendar years. */
const PACE = { slowest: 0.5, fastest: 2 };
const STANDARD_NAMES = ['IntCal', 'SHCal', 'Marine'];

function nameOf(path: string): string {
  const { name } = parse(path);
  const [, kind = '', year = ''] = /^([a-z]+)(\d\d)\b/i.exec(name) ?? [];
  const standard = STANDARD_NAMES.find((known) => known.toLowerCase() === kind.toLowerCase());
  return standard ? standard + year : name;
}

/** A .14c file: comments after #, then lines of cal BP, radiocarbon age and its error. */
export function readCurve(path: string): Curve {
  const refusal = (cause: Message): Problem =>
    new Problem(message('curve-refused', { file: parse(path).base, cause, advice: WHERE_TO_GET_A_CURVE }));
  const bytes = readBytes(path);
  const lines = decode(bytes, unicodeForm(bytes)).split(/\r\n?|\n/);
  const points = lines.flatMap((line, at): Curve['points'] => {
    if (/^\s*([#!]|$)/.test(line) || (at === 0 && /\bBP\b/i.test(line))) return [];
    const [calBp, age, error] = line
      .trim()
      .split(/\s*,\s*|\s+/)
      .map((text) => (text ? Number(text) : NaN));
    if (![calBp, age, error].every(Number.isFinite) || error < 0)
      throw refusal(message('curve-bad-line', { line: String(at + 1) }));
    return [[calBp, age, error]];
  });
  if (points.length < POINTS.fewest || points.length > POINTS.most)
    throw refusal(message('curve-bad-length', { count: points.length }));
  if (points[0][0] > points[1][0]) points.reverse();
  const first = points[0];
  const last = points[points.length - 1];
  if (points.some(([calBp], at) => at > 0 && calBp <= points[at - 1][0])) throw refusal(message('curve-unordered'));
  if (points.some(([calBp], at) => at > 0 && calBp - points[at - 1][0] > WIDEST_STEP))
    throw refusal(message('curve-gap'));
  const pace = (last[1] - first[1]) / (last[0] - first[0]);
  if (pace < PACE.slowest || pace > PACE.fastest || last[0] > OLDEST_YEAR) throw refusal(message('curve-bad-ages'));
  return { name: nameOf(path), points };
}
