import { quantile } from '../../../../core/math/statistics';
import type { Remarks } from '../../../../core/model/imported';
import { listed } from '../../../../core/wording';
import { describeColumn, isText, type ColumnProfile } from '../column-profile';
import { namesDescription, namesLabels, namesMeasure, namesObjects } from '../../vocabulary';

/** The column that names the rows, if any does. */
export function detectLabels(profiles: ColumnProfile[], remarks: Remarks): ColumnProfile | undefined {
  const telling = (profile: ColumnProfile): boolean =>
    profile.filled >= 0.8 * profile.rows && profile.distinct >= 0.8 * profile.filled && !profile.negative;
  const named = (profile: ColumnProfile): boolean => isText(profile) || namesLabels(profile.name);
  const [first] = profiles;
  // A column of counts can be all different too, so bare numbers count as labels only at the left edge.
  const candidates = profiles
    .slice(0, 8)
    .filter(
      (profile) =>
        telling(profile) && (named(profile) || (profile === first && (profile.highest > 1 || !profile.name))),
    )
    .filter((profile) => profile === first || !namesDescription(profile.name) || namesLabels(profile.name));
  const better =
    candidates[0]?.serial && !namesObjects(candidates[0].name)
      ? candidates.find(({ serial, name }) => !serial && (!namesLabels(candidates[0].name) || namesObjects(name)))
      : undefined;
  const chosen = better ?? candidates[0] ?? (named(first) ? first : undefined);
  if (!chosen)
    remarks.warnings.push(
      'No column names the rows, so they are called by their row numbers. If one does, choose it as the label column.',
    );
  else if (!named(chosen) && !chosen.serial && chosen.name) {
    remarks.warnings.push(
      `${describeColumn(chosen)} holds numbers and is read as the labels. If it is an attribute, choose another label column.`,
    );
  } else if (chosen !== first || candidates.length > 1)
    remarks.notes.push(`The labels are taken from ${describeColumn(chosen)}.`);
  return chosen;
}

type Verdict = 'data' | 'field' | 'doubtful data' | 'doubtful field';

/** Judges a column by its name and by how its values compare with those of the other numeric columns. */
function judgeWith(numeric: ColumnProfile[]): (profile: ColumnProfile) => Verdict {
  const fullness = ({ nonZero, notRecorded, rows }: ColumnProfile): number => nonZero / Math.max(1, rows - notRecorded);
  const used = numeric.filter((profile) => profile.nonZero > 0);
  const typical = (measure: (profile: ColumnProfile) => number): number =>
    used.length > 0 ? quantile(used.map(measure), 0.49) : 0;
  const [usualFullness, usualHighest] = [typical(fullness), typical((profile) => profile.highest)];
  const fractionsUsual = typical((profile) => Number(profile.fractional));
  const allPercentages = used.filter(({ percentages }) => percentages).length > 0.6 * used.length;
  const someFractions = used.filter((profile) => profile.fractional).length > used.length / 4;
  const commonHighest =
    used.length > 0
      ? quantile(
          used.map(({ highest }) => highest),
          0.7,
        )
      : 0;
  const isCountTable = commonHighest >= 8 && usualHighest > 2 && used.length > 5;
  return (profile) => {
    const { name, highest, median, rows } = profile;
    const hasNoZeros = profile.nonZero + profile.notRecorded + profile.words === profile.filled;
    if (profile.negative || namesDescription(name) || (namesLabels(name) && highest > 1 && hasNoZeros)) return 'field';
    if (isText(profile)) return 'field';
    if (
      namesMeasure(name) &&
      (name.length > 1 ? highest > 1 : highest > 3 * usualHighest || (profile.fractional && !fractionsUsual))
    )
      return 'field';
    if (profile.serial && rows > 4) return 'doubtful field';
    if (profile.nonZero > 0 && profile.percentages !== allPercentages) return 'doubtful field';
    if (profile.fractional && !fractionsUsual && !someFractions)
      return fullness(profile) > 0.5 ? 'doubtful field' : 'doubtful data';
    const full = rows > 3 && fullness(profile) > 0.9;
    // Among counts, a few types are always far commoner than the rest.
    if (isCountTable) return full && median > 10 * commonHighest ? 'doubtful data' : 'data';
    if (full && median >= 10 && median > 5 * usualHighest) return 'doubtful field';
    if (full && highest > 1 && (usualHighest <= 1 || usualFullness < 0.4))
      return usualHighest <= 1 ? 'doubtful field' : 'doubtful data';
    if (median >= 20 && median > 10 * usualHighest && profile.nonZero > 2) return 'doubtful data';
    return 'data';
  };
}

/** Sorts the columns, labels and totals apart, into data and fields. A totals column shows which are `totalled` as finds. */
export function detectData(
  profiles: ColumnProfile[],
  labels: number[],
  remarks: Remarks,
  totalled?: number[],
): ColumnProfile[] {
  const judge = judgeWith(profiles.filter((profile) => !isText(profile)));
  const verdicts = profiles.map(judge);
  const isField = (at: number): boolean => verdicts[at].endsWith('field');

  // Descriptions stand together at the left, so what lies among them is a description too.
  let described = 0;
  let leading = -1;
  profiles.forEach((_, at) => {
    if (isField(at) && ++described >= 3 && described > (at + 1) / 2 && at < profiles.length / 2) leading = at;
  });
  profiles.forEach((profile, at) => {
    const beforeLabels =
      labels.length > 0 && profile.column < labels[0] && labels[0] - profiles[0].column < profiles.length / 2;
    const untotalled = totalled && !totalled.includes(profile.column);
    if ((at < leading || beforeLabels || untotalled) && !isField(at)) verdicts[at] = 'doubtful field';
  });

  const [firstData, lastData] = [verdicts.indexOf('data'), verdicts.lastIndexOf('data')];
  profiles.forEach((profile, at) => {
    const amidData = firstData >= 0 && at > firstData && at < lastData;
    if (
      amidData &&
      verdicts[at] === 'doubtful field' &&
      !isText(profile) &&
      !profile.fractional &&
      !profile.percentages &&
      !totalled &&
      profile.column > (labels[0] ?? -1)
    )
      verdicts[at] = 'doubtful data';
    if (!isText(profile) || namesDescription(profile.name) || firstData < 0 || at < firstData) return;
    // A word or two among blanks is an unusual mark and not a description.
    const markLike = profile.distinctWords <= 2 && profile.filled < 0.7 * profile.rows;
    if (amidData) verdicts[at] = markLike ? 'data' : 'doubtful field';
    else if (markLike) verdicts[at] = 'doubtful field';
  });

  const having = (verdict: Verdict): string[] =>
    profiles.filter((_, at) => verdicts[at] === verdict).map(describeColumn);
  const [fields, doubtfulFields, doubtfulData] = [having('field'), having('doubtful field'), having('doubtful data')];
  if (fields.length > 0)
    remarks.notes.push(`Read as fields that describe the objects, not as finds: ${listed(fields, 40)}.`);
  if (doubtfulFields.length > 0) {
    remarks.warnings.push(
      `Finds, or descriptions such as a depth or a code? Read as fields: ${listed(doubtfulFields, 40)}. Make any that count finds data columns.`,
    );
  }
  if (doubtfulData.length > 0) {
    remarks.warnings.push(
      `Counts, or measurements or codes? Read as finds: ${listed(doubtfulData, 40)}. Make any that describe the objects fields.`,
    );
  }
  const data = profiles.filter((_, at) => !isField(at));
  if (data.filter(({ fractional, percentages }) => fractional && !percentages).length > data.length / 2) {
    remarks.warnings.push(
      'Most data columns hold decimals. That suits shares or weights of finds, but not other measurements. Check the sheet and the columns.',
    );
  }
  return data;
}
