import type { Command } from 'commander';
import { changeCoordinates, coordinatesBy, likelyCoordinates } from '../../core/edits/records/coordinates';
import { revised } from '../../core/edits/revision/revise';
import { nowhereMessage, siteOf } from '../../core/interpretation/site/places';
import { message } from '../../core/language/message';
import type { ChartKind } from '../../core/model/choices/chart-options';
import type { Project } from '../../core/model/project';
import { UNITS, type Coordinates } from '../../core/model/records/coordinates';
import { Problem } from '../../core/problem';
import { printRemarks } from '../print';
import { fieldCalled } from './labels';
import { choice } from './parsers';

export interface PlanFlags {
  chart?: ChartKind;
  x?: string;
  y?: string;
  unit?: Coordinates['unit'];
  showAttribute?: string;
  byStage?: boolean;
  pointLabels?: boolean;
  northArrow?: boolean;
}

export function addPlanOptions(command: Command): Command {
  return command
    .optionsGroup('The site plan (--chart plan):')
    .option('--x <field>', 'the coordinate that runs to the right; with --y, it also tests the order against the plan')
    .option('--y <field>', 'the coordinate that runs up')
    .addOption(choice('--unit <unit>', 'of the coordinates; degrees are longitude and latitude', UNITS))
    .option('--show-attribute <name>', 'pick out the objects that have it')
    .option('--by-stage', 'one small plan for each stage')
    .option('--north-arrow', 'say that north is up')
    .option('--point-labels', 'name the objects (default)')
    .option('--no-point-labels', 'leave their names out');
}

export function asksForPlan({ chart, x, y, unit }: PlanFlags): boolean {
  return chart === 'plan' || (x ?? y ?? unit) !== undefined;
}

function coordinatesAsked(project: Project, { chart, x, y }: PlanFlags): Coordinates | null {
  if (x !== undefined && y !== undefined) {
    if (x === y) throw new Problem(message('command-plan-same-field'));
    return coordinatesBy(fieldCalled(project, x), fieldCalled(project, y));
  }
  if (x !== undefined || y !== undefined) throw new Problem(message('command-plan-needs-both'));
  const likely = chart === 'plan' && !project.coordinates && likelyCoordinates(project);
  if (!likely) return project.coordinates;
  printRemarks({
    notes: [message('command-plan-takes', { x: likely[0].label, y: likely[1].label })],
  });
  return coordinatesBy(...likely);
}

export function withCoordinates(loaded: Project, flags: PlanFlags): Project {
  const asked = coordinatesAsked(loaded, flags);
  if (!asked && flags.unit) throw new Problem(message('command-plan-unit-alone'));
  if (!asked) return loaded;
  const project = revised(loaded, changeCoordinates({ ...asked, unit: flags.unit ?? asked.unit }));
  const site = siteOf(project);
  if (site?.places.size === 0 && (flags.x ?? flags.unit)) throw new Problem(nowhereMessage(site));
  if (flags.chart === 'plan' && !site?.unit) printRemarks({ notes: [message('command-plan-no-unit')] });
  return project;
}
