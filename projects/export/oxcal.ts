// A model in OxCal's command language: the stages as phases in sequence, each with the dates of its objects.
import { middleOf, type CalendarDate } from '../../core/dates/calendar-date';
import { knownDatesOf, type KnownDate } from '../../core/dates/known-dates';
import { pooled, type Age } from '../../core/dates/radiocarbon';
import { wholeYear } from '../../core/dates/years';
import { contradictions } from '../../core/interpretation/calendar/statements';
import { knownDates } from '../../core/interpretation/evidence/against-order';
import type { Interpretation } from '../../core/interpretation/interpret';
import { verdictOf } from '../../core/interpretation/verdict';
import { fullTitle, type Project } from '../../core/model/project';
import { unusedLabel } from '../../core/model/records/cell-text';
import { Problem } from '../../core/problem';
import { listed } from '../../core/wording';

const NOT_RUN = 'This model has not been run in OxCal. Check it there before you use its results.';

type Namer = (label: string) => string;

/** Hands out names that OxCal takes: unique, on one line, without quotes, and not beginning with "=", which would refer to another. */
function namer(): Namer {
  const taken = new Set<string>();
  return (label) => {
    const plain = label
      .replaceAll('"', "'")
      .replace(/[\\\s]+/g, ' ')
      .replace(/^[= ]+/, '')
      .trim();
    const name = unusedLabel(plain || 'Unnamed', taken);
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

export function toOxCal(project: Project, result: Interpretation): { content: string; warnings: string[] } {
  const known = knownDatesOf(project);
  const agreement = knownDates(project, result);
  const name = namer();
  // OxCal wants the oldest first, however the order is turned here.
  const stages = (agreement?.tau ?? 0) < 0 && agreement?.clear ? [...result.stages].reverse() : result.stages;
  const strays = result.run.calendar?.strayDates ?? [];
  const contradicted = contradictions(project, result).map(({ label }) => label);
  const phases = stages.map((stage) => ({
    stage: stage.name,
    commands: result.objects.slice(stage.from, stage.to).flatMap(({ id, label }) => {
      const date = known?.byObject.get(id);
      const commands = date ? dateCommands(label, date, name) : [];
      return strays.includes(id) ? commands.map((command) => `// ${command}`) : commands;
    }),
  }));
  const empty = phases.filter(({ commands }) => commands.length === 0).map(({ stage }) => stage);
  if (empty.length === phases.length)
    throw new Problem(
      'An OxCal model needs radiocarbon ages or calendar dates, and no object in the result has one. Choose the field that holds them, and say whether bare numbers are BC, AD or BP.',
    );

  const sequence = phases.flatMap(({ stage, commands }, at) => [
    `Boundary(${name(at === 0 ? `Start of ${stage}` : `${phases[at - 1].stage} to ${stage}`)});`,
    ...block(`Phase(${name(`Stage ${stage}`)})`, commands),
  ]);
  sequence.push(`Boundary(${name(`End of ${phases[phases.length - 1].stage}`)});`);
  const warnings = [
    NOT_RUN,
    result.run.calendar?.informsOrder &&
      'The stages were cut from an order that these same dates informed, so OxCal would use them twice. For phases that rest on the finds alone, analyze without estimating years.',
    contradicted.length > 0 &&
      `The finds contradict the dates of ${listed(contradicted)}. Those that Petrie did not use are only comments here.`,
    !agreement?.clear && 'The dates do not clearly show which stage is the oldest.',
    empty.length > 0 && `No object has a date in ${empty.length === 1 ? 'stage' : 'stages'} ${listed(empty)}.`,
    project.curve &&
      curveCommand(project).length === 0 &&
      'The calibration curve is not a standard one, so the model does not name it.',
  ].flatMap((warning) => warning || []);
  const { reliability, headline } = verdictOf(project, result);
  const remarks = [
    `Written by Petrie ${result.run.version}.`,
    ...(reliability === 'doubtful' ? [`${headline}.`] : []),
    ...warnings,
  ];
  const model = block('Plot()', [
    ...curveCommand(project),
    ...block(`Sequence(${name(fullTitle(project))})`, sequence),
  ]);
  return {
    content: [...remarks.map((remark) => `// ${remark.replace(/\s+/g, ' ')}`), ...model, ''].join('\n'),
    warnings,
  };
}
