// The samples as a table and as JSON: as they were written, as they were read, and what became of them.
import { describeReading } from '../../dates/reading';
import { sampleLinesOf, type SampleLine } from '../../dates/samples';
import { joined, listed, message, percent, quoted, type Message, type Phrase } from '../../language/message';
import { outputWords, type Words } from '../../language/words';
import type { Project } from '../../model/project';
import { byId, indexById } from '../../model/records/table';
import { applicable } from '../../wording';
import type { Interpretation } from '../interpret';
import { withoutEmptyColumns, type Rows } from '../rows';
import { judgedDates } from './doubts';
import { endsOf, objectsWithYears } from './tables';

/** Programs read the keys. */
const USES = {
  used: message('yes'),
  'switched off': message('estimate-samples-off'),
  'no years': message('estimate-samples-no-years'),
  'not analyzed': message('estimate-samples-absent'),
  'left out': message('estimate-samples-left-out'),
  contradicted: message('estimate-samples-doubted'),
} satisfies Record<string, Message>;

interface ListedSample extends SampleLine {
  label: string;
  status: keyof typeof USES;
}

export function listedSamples(project: Project, result: Interpretation): ListedSample[] {
  const [objects, analyzed] = [byId(project.objects), indexById(objectsWithYears(project, result))];
  return sampleLinesOf(project).map((line) => {
    const dates = judgedDates(project, result.run.calendar, line.object);
    const doubt = dates.find(({ sample }) => sample === (line.sample?.id ?? null))?.doubt;
    const [status = 'used'] = applicable<ListedSample['status']>([
      !line.isUsed && 'switched off',
      !line.years && 'no years',
      !analyzed.has(line.object) && 'not analyzed',
      doubt && (doubt.isLeftOut ? 'left out' : 'contradicted'),
    ]);
    return { ...line, label: objects.get(line.object)?.label ?? '', status };
  });
}

export function describeSample({ sample, text, reading, status }: ListedSample): Phrase {
  const read = joined([joined(applicable([sample?.labCode, quoted(text)])), describeReading(reading)], ' → ');
  const aside = message('estimate-samples-use', { use: USES[status] });
  return status === 'used' ? read : message('bracketed', { text: read, aside });
}

/** The curve that calibrates it, with its reservoir. */
export function curveText(project: Project, { reservoir }: SampleLine['reading']['ages'][number]): Phrase {
  const [curve, marine] = [project.curve?.name ?? '', project.marineCurve?.name ?? ''];
  if (!reservoir) return curve;
  const offset = { offset: reservoir.deltaR, error: reservoir.deltaRError };
  return reservoir.marineShare < 1
    ? message('estimate-curve-mixed', { share: percent(reservoir.marineShare), marine, curve, ...offset })
    : message('estimate-curve-marine', { curve: marine, ...offset });
}

function curvesOf(project: Project, { reading, years }: SampleLine, { say }: Words): string {
  const curves = years ? reading.ages.map((age) => say(curveText(project, age))) : [];
  return say(listed([...new Set(curves)]));
}

/** The dates of a field alone already stand with the objects' years. */
export function sampleTable(project: Project, result: Interpretation, words: Words): Rows {
  const { say, t } = words;
  const lines = listedSamples(project, result);
  if (!lines.some(({ sample }) => sample)) return [[]];
  const rows = lines.map((line) => {
    const { label, sample, text, reading, years, status } = line;
    return [
      label,
      reading.method ? t('estimate-samples-kind', { method: reading.method }) : '',
      sample?.labCode || reading.labCode,
      sample?.material,
      text,
      say(describeReading(reading)),
      ...endsOf(years ?? { from: -Infinity, to: Infinity }),
      curvesOf(project, line, words),
      say(USES[status]),
    ];
  });
  const header = [
    t('item-heading', { side: 'objects' }),
    ...(['method', 'code', 'material', 'date'] as const).map((column) => t(`estimate-samples-${column}`)),
    t('sheet-read-as'),
    t('sheet-known-from'),
    t('sheet-known-to'),
    t('estimate-samples-curve'),
    t('estimate-samples-used'),
  ];
  return withoutEmptyColumns([header, ...rows]);
}

export function samplesJson(project: Project, result: Interpretation): object[] {
  const { say } = outputWords(project);
  return listedSamples(project, result).flatMap(({ label, sample, text, reading, years, status }) => {
    if (!sample) return [];
    return {
      object: label,
      method: reading.method,
      labCode: sample.labCode,
      material: sample.material,
      date: text,
      readAs: say(describeReading(reading)),
      years: years && endsOf(years).map((year) => year ?? null),
      status,
    };
  });
}
