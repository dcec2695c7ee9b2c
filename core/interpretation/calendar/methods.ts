// How the years were found, for the methods paragraph.
import { knownDatesOf } from '../../dates/known-dates';
import { typeRanges } from '../../dates/type-dates';
import { listed, message, type Message } from '../../language/message';
import type { Project } from '../../model/project';
import type { Calendar } from '../../model/results/calendar';
import { applicable } from '../../wording';
import type { Interpretation } from '../interpret';
import { ownDateCount } from './statements';

type Basis = NonNullable<Calendar['basis']>;

function forecastStep(basis: Basis): Message {
  if (basis.types > 0 && ownDateCount(basis) > 0) return message('estimate-step-both');
  const forecast = message(basis.types > 0 ? 'estimate-forecast-types' : 'estimate-forecast-objects');
  return message('estimate-step-one', { forecast });
}

function describeModel(basis: Basis): Message[] {
  const under = (['relations', 'phases'] as const).filter((kind) => basis[kind] > 0);
  const steps = applicable([
    forecastStep(basis),
    ownDateCount(basis) > 0 && message('estimate-step-dates', { coins: basis.coins }),
    under.length > 0 && message('estimate-step-sampling', { under: under.length > 1 ? 'both' : under[0] }),
  ]);
  const pieces = (['types', 'dates', 'coins', 'limits'] as const)
    .filter((kind) => basis[kind] > 0)
    .map((kind) => message(`estimate-basis-${kind}`, { count: basis[kind] }));
  return [message('estimate-method', { steps: listed(steps) }), message('estimate-basis', { pieces: listed(pieces) })];
}

function describeCalibration(project: Project, result: Interpretation): Message[] {
  const known = knownDatesOf(project);
  const count = result.objects.filter(({ id }) => known?.byObject.get(id)?.ages.length).length;
  return applicable([
    count > 0 && project.curve && message('calendar-method-calibration', { count, curve: project.curve.name }),
  ]);
}

export function calendarMethods(project: Project, result: Interpretation): Message[] {
  const { calendar } = result.run;
  const ranges = typeRanges(project);
  const datedAttributes = project.attributes.filter(({ id }) => ranges.has(id)).length;
  const hasResidual = Object.values(calendar?.residual ?? {}).some(({ attributes }) => attributes.length > 0);
  return applicable([
    ...describeCalibration(project, result),
    datedAttributes > 0 && message('calendar-method-attributes', { count: datedAttributes }),
    ...(calendar?.basis ? describeModel(calendar.basis) : []),
    calendar && !calendar.basis && message('calendar-method-regression', { datedAttributes }),
    calendar?.informsOrder && message('calendar-method-order'),
    calendar && message('calendar-method-spans'),
    hasResidual && message('estimate-method-residual'),
  ]);
}
