// The dates of one object as OxCal's commands.
import { middleOf, type CalendarDate } from '../../core/dates/calendar-date';
import { pooled } from '../../core/dates/radiocarbon';
import type { SampledAge } from '../../core/dates/reading';
import type { SampleLine } from '../../core/dates/samples';
import { isClosed, wholeYear } from '../../core/dates/years';
import { groupBy } from '../../core/math/arrays';
import { isDeepEqual } from '../../core/math/equal';
import type { Curves } from './oxcal-curves';
import { block, comment, unordered, type Namer } from './oxcal-syntax';

export interface Writer {
  name: Namer;
  curves: Curves;
}

export interface Written {
  commands: string[];
  /** The names of its events, by which relations refer to it. */
  events: string[];
}

/** OxCal calculates no range for half a year. */
const LEAST_ERROR = 1;
/** OxCal's own step, in years. */
const USUAL_RESOLUTION = 5;

/** OxCal takes all that it is given to be true, so alternatives become the one span that holds them all. */
export function partsOf({ reading, years, isCoin }: SampleLine): { ages: SampledAge[]; dates: CalendarDate[] } {
  const { ages, written, alternatives } = reading;
  const isOne = alternatives || (years && ages.length === 0 && (isCoin || written.length === 1));
  return isOne ? { ages: [], dates: years ? [years] : [] } : { ages, dates: written };
}

export function needsSingleYears(line: SampleLine): boolean {
  return partsOf(line).dates.some(({ from, to, error }) => (error ?? to - from) < USUAL_RESOLUTION);
}

function year(value: number): string {
  const whole = wholeYear(value);
  return whole < 0 ? `BC(${-whole})` : `AD(${whole})`;
}

function calendarEvent(name: string, date: CalendarDate): Written {
  const { from, to, error } = date;
  const command =
    error || year(from) === year(to)
      ? `C_Date(${name}, ${year(middleOf(date))}, ${Math.max(error ?? 0, LEAST_ERROR)});`
      : `Date(${name}, U(${year(from)}, ${year(to)}));`;
  return { commands: [command], events: [name] };
}

/** The ages of one cell are of one body, and are combined if they pass the test that OxCal would put them to. */
function radiocarbonEvents(label: string, ages: SampledAge[], { name, curves }: Writer): Written[] {
  const measured = ({ age, error, labCode }: SampledAge, at: number): Written => {
    const own = name(labCode || (ages.length > 1 ? `${label} ${at + 1}` : label));
    return { commands: [`R_Date(${own}, ${age}, ${error});`], events: [own] };
  };
  const onCurve = ({ commands, events }: Written, at: number): Written => ({
    commands: curves.around(commands, ages[at].reservoir, name),
    events,
  });
  const each = ages.map(measured);
  const isAlike = ages.every(({ reservoir }) => isDeepEqual(reservoir, ages[0].reservoir));
  if (ages.length < 2 || !isAlike || !pooled(ages)) return each.map(onCurve);
  const own = name(label);
  const commands = block(
    `R_Combine(${own})`,
    each.flatMap((age) => age.commands),
  );
  return [onCurve({ commands, events: [own] }, 0)];
}

/** A limit binds only in a sequence with what it limits. Without an age, that is an event of unknown date. */
function ofOneFind(label: string, lines: SampleLine[], writer: Writer): Written {
  const { name } = writer;
  const parts = lines.map((line) => ({ ...partsOf(line), code: line.reading.labCode }));
  const dated = parts.flatMap(({ ages, dates, code }) => [
    ...radiocarbonEvents(label, ages, writer),
    ...dates.filter(isClosed).map((date) => calendarEvent(name((ages.length === 0 && code) || label), date)),
  ]);
  const limits = parts.flatMap(({ dates, code }) => dates.map(({ from, to }) => ({ from, to, code })));
  // Only the strictest on each side tells anything.
  const strictest = (commands: string[]): string[] => commands.map((command, at) => (at ? comment(command) : command));
  const after = limits
    .filter(({ to }) => to === Infinity)
    .sort((a, b) => b.from - a.from)
    .map(({ from, code }) => `After(${name(code || `${label} TPQ`)}, ${year(from)});`);
  const before = limits
    .filter(({ from }) => from === -Infinity)
    .sort((a, b) => a.to - b.to)
    .map(({ to, code }) => `Before(${name(code || `${label} TAQ`)}, ${year(to)});`);
  if (dated.length === 0) {
    const own = name(label);
    dated.push({ commands: [`Date(${own});`], events: [own] });
  }
  const each = dated.map(({ commands }) => commands);
  return {
    commands:
      after.length + before.length > 0
        ? block('Sequence()', [...strictest(after), ...unordered(each), ...strictest(before)])
        : each.flat(),
    events: dated.flatMap(({ events }) => events),
  };
}

/** In a group, a coin limits only the member that it was found in. */
export function writeDates(label: string, lines: SampleLine[], writer: Writer): Written {
  const members = [...groupBy(lines, ({ sample, object }) => sample?.object ?? object).values()];
  const written = members.map((own) => ofOneFind(label, own, writer));
  const isCoded = lines.some(({ reading }) => reading.labCode);
  return {
    commands: [...(isCoded ? [comment(label)] : []), ...written.flatMap(({ commands }) => commands)],
    events: written.flatMap(({ events }) => events),
  };
}
