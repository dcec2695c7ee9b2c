// A model in OxCal's command language: the stages as phases in sequence, each with the dates of its objects.
import type { Flaw } from '../../core/dates/reading';
import { sampleLinesOf, type SampleLine } from '../../core/dates/samples';
import { datesByTypes } from '../../core/dates/type-dates';
import { isClosed } from '../../core/dates/years';
import { doubtsOf } from '../../core/interpretation/calendar/doubts';
import { knownDates } from '../../core/interpretation/evidence/against-order';
import { mainStageOf, type Interpretation } from '../../core/interpretation/interpret';
import { withTransition } from '../../core/interpretation/stage-levels';
import { verdictOf } from '../../core/interpretation/verdict';
import { listed, message, quoted, type Message, type Phrase } from '../../core/language/message';
import { outputWords } from '../../core/language/words';
import { groupBy } from '../../core/math/arrays';
import { fullTitle, type Project } from '../../core/model/project';
import { byId, indexById } from '../../core/model/records/table';
import type { Doubted } from '../../core/model/results/calendar';
import { Problem } from '../../core/problem';
import { applicable } from '../../core/wording';
import { Curves } from './oxcal-curves';
import { needsSingleYears, partsOf, writeDates } from './oxcal-dates';
import { relationsFor } from './oxcal-relations';
import { block, comment, namer, reference, unordered } from './oxcal-syntax';

/** A warning that names things: a few of them on the screen, and all in the file. */
type Naming = [code: Extract<Message['code'], `oxcal-named-${string}` | `output-oxcal-${string}`>, items: Phrase[]];

/** With these, a part of a cell is lost, even if the rest can be written. */
const LOSING = new Set<Flaw | null>(['twoKinds', 'needsReservoir', 'needsShare', 'needsEra', 'needsError']);

/** The dates that enter the model, and what is to be said of these and the others. */
function chooseDates(project: Project, result: Interpretation): { lines: SampleLine[]; namings: Naming[] } {
  const [objects, rowOf] = [byId(project.objects), indexById(result.objects)];
  const doubts = doubtsOf(project, result.run.calendar);
  const doubtOf = ({ object, sample }: SampleLine): Doubted | undefined =>
    doubts.get(object)?.find((doubt) => doubt.attribute === null && doubt.sample === (sample?.id ?? null));
  const canBeWritten = (line: SampleLine): boolean => Object.values(partsOf(line)).some(({ length }) => length > 0);
  const labelOf = ({ object }: SampleLine): string => objects.get(object)?.label ?? '';
  const named = (some: SampleLine[]): Phrase[] =>
    some.map((line) => message('bracketed', { text: labelOf(line), aside: line.reading.labCode || quoted(line.text) }));

  const used = sampleLinesOf(project).filter(({ isUsed, text }) => isUsed && text);
  const inside = used.filter(({ object }) => rowOf.has(object));
  const outside = used.filter((line) => !rowOf.has(line.object) && canBeWritten(line));
  const lines = inside.filter((line) => canBeWritten(line) && !doubtOf(line)?.isLeftOut);
  const isIncomplete = (line: SampleLine): boolean => !canBeWritten(line) || LOSING.has(line.reading.flaw);
  const transitional = [...result.transitional.keys()]
    .filter((row) => lines.some(({ object }) => object === result.objects[row].id))
    .map((row) => withTransition(result, row, result.objects[row].label));
  return {
    lines,
    namings: [
      ['oxcal-named-left-out', named(inside.filter((line) => doubtOf(line)?.isLeftOut))],
      ['oxcal-named-doubted', named(lines.filter(doubtOf))],
      ['oxcal-named-unusable', named(inside.filter(isIncomplete))],
      ['oxcal-named-alternatives', named(lines.filter(({ reading }) => reading.alternatives))],
      ['output-oxcal-transitional', transitional],
      ['output-oxcal-placed', [...new Set(outside.map(labelOf))]],
    ],
  };
}

export function toOxCal(project: Project, result: Interpretation): { content: string; warnings: Message[] } {
  const { lines, namings } = chooseDates(project, result);
  if (lines.length === 0) throw new Problem(message('export-oxcal-needs-dates'));
  const words = outputWords(project);
  const { say, t } = words;
  const { calendar, version } = result.run;
  const curves = new Curves(project);
  const name = namer(t('export-oxcal-unnamed'), [curves.usual, curves.marine]);
  const agreement = knownDates(project, result);
  // OxCal wants the oldest first, however the order is turned here.
  const stages = (agreement?.tau ?? 0) < 0 && agreement?.clear ? [...result.stages].reverse() : result.stages;
  const linesOf = groupBy(lines, ({ object }) => object);
  const dated = stages.flatMap(({ from, to }, phase) =>
    result.objects.slice(from, to).flatMap(({ id, label }) => {
      const own = linesOf.get(id);
      return own ? [{ id, label, phase, ...writeDates(label, own, { name, curves }) }] : [];
    }),
  );

  const sequence = stages.flatMap((stage, at) => {
    const main = mainStageOf(result, stage)?.name;
    const title = main ? message('output-sub-stage', { name: stage.name, main }) : stage.name;
    const start =
      at === 0
        ? t('export-oxcal-start', { name: stage.name })
        : t('export-oxcal-transition', { from: stages[at - 1].name, to: stage.name });
    const commands = dated.flatMap((object) => (object.phase === at ? object.commands : []));
    return [`Boundary(${name(start)});`, ...block(`Phase(${name(t('report-stage', { name: title }))})`, commands)];
  });
  sequence.push(`Boundary(${name(t('export-oxcal-end', { name: stages[stages.length - 1].name }))});`);

  const { stated, againstPhases, contemporaries } = relationsFor(project, dated, calendar?.ruledOut ?? []);
  const referTo = (at: number): string[] => unordered(dated[at].events.map((event) => [`Date(${reference(event)});`]));
  const model = [
    ...(lines.some(needsSingleYears) ? block('Options()', ['Resolution = 1;']) : []),
    ...block('Plot()', [
      ...curves.opening(),
      ...block(`Sequence(${name(fullTitle(project, words))})`, sequence),
      ...(stated.length > 0 ? [comment(t('oxcal-relations'))] : []),
      ...stated.flatMap((pair) => block('Sequence()', pair.flatMap(referTo))),
    ]),
  ];

  const objects = byId(project.objects);
  const chain = (places: readonly number[], sign: string): string => places.map((at) => dated[at].label).join(sign);
  const ruledOut = calendar?.ruledOut.map((pair) => pair.map((id) => objects.get(id)?.label).join(' → ')) ?? [];
  const allNamings: Naming[] = [
    ...namings,
    ['oxcal-named-ruled-out', ruledOut],
    ['oxcal-named-against-phases', againstPhases.map((pair) => chain(pair, ' → '))],
    ['oxcal-named-contemporaries', contemporaries.map((set) => chain(set, ' = '))],
    ['oxcal-named-curves', [...curves.assumed]],
  ];
  const empty = stages.filter((_, at) => !dated.some(({ phase }) => phase === at)).map((stage) => stage.name);
  const warningsWith = (most?: number): Message[] =>
    applicable([
      message('export-oxcal-not-run'),
      calendar?.informsOrder && message('export-oxcal-dates-used-twice'),
      !agreement?.clear && message('export-oxcal-direction-unclear'),
      empty.length > 0 && message('export-oxcal-undated-stages', { count: empty.length, names: listed(empty, most) }),
      ...allNamings.map(([code, items]) => items.length > 0 && message(code, { labels: listed(items, most) })),
      !lines.map(partsOf).some(({ ages, dates }) => ages.length > 0 || dates.some(isClosed)) &&
        message('oxcal-only-limits'),
      datesByTypes(project).size > 0 && message('oxcal-type-dates'),
    ]);
  const { reliability, headline } = verdictOf(project, result);
  const remarks = [
    message('export-oxcal-written-by', { version }),
    ...(reliability === 'doubtful' ? [message('report-sentence', { text: headline })] : []),
    ...warningsWith(Infinity),
  ];
  return {
    content: [...remarks.map((remark) => comment(say(remark))), ...model, ''].join('\n'),
    warnings: warningsWith(),
  };
}
