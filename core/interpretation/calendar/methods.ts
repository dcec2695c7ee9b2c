// How the years were found, for the methods paragraph.
import { typeRanges } from '../../dates/type-dates';
import { listed, message, type Message } from '../../language/message';
import { groupBy } from '../../math/arrays';
import type { Project } from '../../model/project';
import { applicable } from '../../wording';
import type { Interpretation } from '../interpret';
import { hasResidualFinds } from './residual';
import { curveText, listedSamples } from './sample-list';
import { ownDateCount, type Basis } from './statements';

const MOST_CURVES = 12;

function describeModel(basis: Basis): Message[] {
  const under = (['relations', 'phases'] as const).filter((kind) => basis[kind] > 0);
  const steps = applicable([
    message(basis.types > 0 ? 'estimate-step-both' : 'estimate-step-one'),
    ownDateCount(basis) > 0 && message('estimate-step-dates', { coins: basis.coins }),
    under.length > 0 && message('estimate-step-sampling', { under: under.length > 1 ? 'both' : under[0] }),
  ]);
  const pieces = (['types', 'dates', 'coins', 'limits'] as const)
    .filter((kind) => basis[kind] > 0)
    .map((kind) => message(`estimate-basis-${kind}`, { count: basis[kind] }));
  return [message('estimate-method', { steps: listed(steps) }), message('estimate-basis', { pieces: listed(pieces) })];
}

function describeCalibration(project: Project, result: Interpretation): Message[] {
  const calibrated = listedSamples(project, result).filter(({ status }) =>
    ['used', 'contradicted', 'left out'].includes(status),
  );
  const ages = calibrated.flatMap(({ object, reading }) => reading.ages.map((age) => ({ ...age, object })));
  const count = new Set(ages.filter(({ reservoir }) => !reservoir).map(({ object }) => object)).size;
  const marine = groupBy(
    ages.filter(({ reservoir }) => reservoir),
    ({ reservoir }) => JSON.stringify(reservoir),
  );
  const curves = [...marine.values()].map((alike) =>
    message('estimate-method-ages', { curve: curveText(project, alike[0]), count: alike.length }),
  );
  const terrestrial = curves.length > 0 ? 'estimate-method-terrestrial' : 'calendar-method-calibration';
  return applicable([
    count > 0 && project.curve && message(terrestrial, { count, curve: project.curve.name }),
    curves.length > 0 && message('estimate-method-marine', { curves: listed(curves, MOST_CURVES) }),
  ]);
}

export function calendarMethods(project: Project, result: Interpretation): Message[] {
  const { calendar } = result.run;
  const ranges = typeRanges(project);
  const datedAttributes = project.attributes.filter(({ id }) => ranges.has(id)).length;
  return applicable([
    ...describeCalibration(project, result),
    datedAttributes > 0 && message('calendar-method-attributes', { count: datedAttributes }),
    ...(calendar?.basis ? describeModel(calendar.basis) : []),
    calendar && !calendar.basis && message('calendar-method-regression', { datedAttributes }),
    calendar?.informsOrder && message(result.run.kept ? 'estimate-method-order-within' : 'calendar-method-order'),
    calendar && message('calendar-method-spans'),
    hasResidualFinds(result) && message('estimate-method-residual'),
  ]);
}
