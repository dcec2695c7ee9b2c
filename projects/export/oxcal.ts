// A model in OxCal's command language: the stages as phases in sequence, each with the dates of its objects.
import { middleOf, type CalendarDate } from '../../core/dates/calendar-date';
import { knownDatesOf, type KnownDate } from '../../core/dates/known-dates';
import { pooled, type Age } from '../../core/dates/radiocarbon';
import { wholeYear } from '../../core/dates/years';
import { contradictions } from '../../core/interpretation/calendar/statements';
import { knownDates } from '../../core/interpretation/evidence/against-order';
import { mainStageOf, type Interpretation } from '../../core/interpretation/interpret';
import { placedObjects } from '../../core/interpretation/placing/placed';
import { withTransition } from '../../core/interpretation/stage-levels';
import { verdictOf } from '../../core/interpretation/verdict';
import { listed, message, type Message } from '../../core/language/message';
import { outputWords } from '../../core/language/words';
import { fullTitle, type Project } from '../../core/model/project';
import { unusedLabel } from '../../core/model/records/cell-text';
import type { TableObject } from '../../core/model/records/table';
import { Problem } from '../../core/problem';
import { applicable } from '../../core/wording';

type Namer = (label: string) => string;

/** Hands out names that OxCal takes: unique, on one line, without quotes, and not beginning with "=", which would refer to another. */
function namer(unnamed: string): Namer {
  const taken = new Set<string>();
  return (label) => {
    const plain = label
      .replaceAll('"', "'")
      .replace(/[\\\s]+/g, ' ')
      .replace(/^[= ]+/, '')
      .trim();
    const name = unusedLabel(plain || unnamed, taken);
    taken.add(name);
    return `"${name}"`;
  };
}

function block(head: string, lines: string[]): string[] {
  return [head, '{', ...lines.map((line) => `  ${line}`), '};'];
}

function yearCommand(year: number): string {
  const whole = wholeYear(year);
  return whole < 0 ? `BC(${-whole})` : `AD(${whole})`;
}

/** OxCal wants an error, so an exact year is given that of its own length. */
const HALF_A_YEAR = 0.5;

function calendarCommand(name: string, date: CalendarDate): string {
  const { from, to, error } = date;
  if (to === Infinity) return `After(${name}, ${yearCommand(from)});`;
  if (from === -Infinity) return `Before(${name}, ${yearCommand(to)});`;
  if (error || from === to) return `C_Date(${name}, ${yearCommand(middleOf(date))}, ${error ?? HALF_A_YEAR});`;
  return `Date(${name}, U(${yearCommand(from)}, ${yearCommand(to)}));`;
}

/** Ages of one object are combined only if they pass the test that OxCal would put them to. */
function radiocarbonCommands(label: string, ages: Age[], name: Namer): string[] {
  const measured = (own: string, { age, error }: Age): string => `R_Date(${name(own)}, ${age}, ${error});`;
  if (ages.length < 2) return ages.map((age) => measured(label, age));
  const numbered = ages.map((age, at) => measured(`${label} ${at + 1}`, age));
  return pooled(ages) ? block(`R_Combine(${name(label)})`, numbered) : numbered;
}

function dateCommands(label: string, { ages, written }: KnownDate, name: Namer): string[] {
  return [...radiocarbonCommands(label, ages, name), ...written.map((date) => calendarCommand(name(label), date))];
}

function curveCommand({ curve }: Project): string[] {
  return curve && /^(IntCal|SHCal|Marine)\d\d$/.test(curve.name)
    ? [`Curve("${curve.name}", "${curve.name.toLowerCase()}.14c");`]
    : [];
}

export function toOxCal(project: Project, result: Interpretation): { content: string; warnings: Message[] } {
  const words = outputWords(project);
  const { say, t } = words;
  const known = knownDatesOf(project);
  const agreement = knownDates(project, result);
  const name = namer(t('export-oxcal-unnamed'));
  // OxCal wants the oldest first, however the order is turned here.
  const stages = (agreement?.tau ?? 0) < 0 && agreement?.clear ? [...result.stages].reverse() : result.stages;
  const strays = result.run.calendar?.strayDates ?? [];
  const contradicted = contradictions(project, result).map(({ label }) => label);
  const phases = stages.map((stage) => ({
    stage: stage.name,
    main: mainStageOf(result, stage)?.name,
    commands: result.objects.slice(stage.from, stage.to).flatMap(({ id, label }) => {
      const date = known?.byObject.get(id);
      const commands = date ? dateCommands(label, date, name) : [];
      return strays.includes(id) ? commands.map((command) => `// ${command}`) : commands;
    }),
  }));
  const empty = phases.filter(({ commands }) => commands.length === 0).map(({ stage }) => stage);
  if (empty.length === phases.length) throw new Problem(message('export-oxcal-needs-dates'));

  const before = (at: number): string =>
    at === 0
      ? t('export-oxcal-start', { name: phases[at].stage })
      : t('export-oxcal-transition', { from: phases[at - 1].stage, to: phases[at].stage });
  const sequence = phases.flatMap(({ stage, main, commands }, at) => [
    `Boundary(${name(before(at))});`,
    ...block(
      `Phase(${name(t('report-stage', { name: main ? message('output-sub-stage', { name: stage, main }) : stage }))})`,
      commands,
    ),
  ]);
  sequence.push(`Boundary(${name(t('export-oxcal-end', { name: phases[phases.length - 1].stage }))});`);
  const isDated = ({ id }: TableObject): boolean => {
    const date = known?.byObject.get(id);
    return !!date && date.ages.length + date.written.length > 0;
  };
  const transitional = [...result.transitional.keys()]
    .filter((row) => isDated(result.objects[row]))
    .map((row) => withTransition(result, row, result.objects[row].label));
  const passive = placedObjects(project, result).filter(({ object, why }) => why === 'passive' && isDated(object));
  const warnings = applicable([
    message('export-oxcal-not-run'),
    result.run.calendar?.informsOrder && message('export-oxcal-dates-used-twice'),
    contradicted.length > 0 && message('export-oxcal-contradicted', { labels: listed(contradicted) }),
    !agreement?.clear && message('export-oxcal-direction-unclear'),
    empty.length > 0 && message('export-oxcal-undated-stages', { count: empty.length, names: listed(empty) }),
    transitional.length > 0 && message('output-oxcal-transitional', { labels: listed(transitional) }),
    passive.length > 0 && message('output-oxcal-placed', { labels: listed(passive.map(({ object }) => object.label)) }),
    project.curve && curveCommand(project).length === 0 && message('export-oxcal-curve-unnamed'),
  ]);
  const { reliability, headline } = verdictOf(project, result);
  const remarks = [
    message('export-oxcal-written-by', { version: result.run.version }),
    ...(reliability === 'doubtful' ? [message('report-sentence', { text: headline })] : []),
    ...warnings,
  ];
  const model = block('Plot()', [
    ...curveCommand(project),
    ...block(`Sequence(${name(fullTitle(project, words))})`, sequence),
  ]);
  return {
    content: [...remarks.map((remark) => `// ${say(remark).replace(/\s+/g, ' ')}`), ...model, ''].join('\n'),
    warnings,
  };
}
