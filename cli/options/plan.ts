import { InvalidArgumentError, type Command } from 'commander';
import { changeCoordinates, coordinatesBy, likelyCoordinates } from '../../core/edits/records/coordinates';
import { revised } from '../../core/edits/revision/revise';
import { epsgOf, nowhereMessage, siteOf } from '../../core/interpretation/site/places';
import { message } from '../../core/language/message';
import type { ChartKind } from '../../core/model/choices/chart-options';
import type { Project } from '../../core/model/project';
import { UNITS, coordinatesSchema, type Coordinates } from '../../core/model/records/coordinates';
import { Problem } from '../../core/problem';
import { asOfToday } from '../../core/tabulation/as-analyzed';
import { systemFor } from '../../projects/export/geopackage-systems';
import { printRemarks } from '../print';
import { fieldCalled } from './labels';
import { choice } from './parsers';

export interface PlanFlags {
  chart?: ChartKind;
  x?: string;
  y?: string;
  unit?: Coordinates['unit'];
  epsg?: number;
  out?: string[];
  showAttribute?: string;
  byStage?: boolean;
  pointLabels?: boolean;
  northArrow?: boolean;
}

function epsgCode(text: string): number {
  const { data } = coordinatesSchema.shape.epsg.safeParse(Number(/^(?:EPSG:)?(\d+)$/i.exec(text)?.[1]));
  if (!data) throw new InvalidArgumentError('It must be an EPSG code of four or five digits, such as 25832.');
  return data;
}

export function isGeoPackagePath(path: string): boolean {
  return /\.gpkg$/i.test(path);
}

function needsCoordinates({ chart, out = [] }: PlanFlags): boolean {
  return chart === 'plan' || out.some(isGeoPackagePath);
}

export function addPlanOptions(command: Command): Command {
  return command
    .optionsGroup('The site plan (--chart plan) and the GeoPackage (--out FILE.gpkg):')
    .option('--x <field>', 'the coordinate that runs to the right; with --y, it also tests the order against the plan')
    .option('--y <field>', 'the coordinate that runs up')
    .addOption(choice('--unit <unit>', 'of the coordinates; degrees are longitude and latitude', UNITS))
    .option(
      '--epsg <code>',
      'the reference system of a .gpkg file (default: a local grid, or 4326 for degrees)',
      epsgCode,
    )
    .option('--show-attribute <name>', 'pick out the objects that have it')
    .option('--by-stage', 'one small plan for each stage')
    .option('--north-arrow', 'say that north is up')
    .option('--point-labels', 'name the objects (default)')
    .option('--no-point-labels', 'leave their names out');
}

export function asksForOtherPlaces(project: Project, flags: PlanFlags): boolean {
  return (flags.x ?? flags.y ?? flags.unit) !== undefined || (needsCoordinates(flags) && !project.coordinates);
}

/** Today's records take it, even beside a finished analysis: see `epsgOf`. */
export function withEpsg(project: Project, { epsg }: PlanFlags): Project {
  if (epsg === undefined) return project;
  const today = asOfToday(project);
  if (!today.coordinates) throw new Problem(message('gis-code-alone'));
  systemFor(epsg, today.coordinates.unit);
  return revised(today, changeCoordinates({ ...today.coordinates, epsg }));
}

function coordinatesAsked(project: Project, flags: PlanFlags): Coordinates | null {
  const { x, y } = flags;
  if (x !== undefined && y !== undefined) {
    if (x === y) throw new Problem(message('command-plan-same-field'));
    return coordinatesBy(fieldCalled(project, x), fieldCalled(project, y));
  }
  if (x !== undefined || y !== undefined) throw new Problem(message('command-plan-needs-both'));
  const likely = needsCoordinates(flags) && !project.coordinates && likelyCoordinates(project);
  if (!likely) return project.coordinates;
  printRemarks({
    notes: [message('command-plan-takes', { x: likely[0].label, y: likely[1].label })],
  });
  return coordinatesBy(...likely);
}

export function withCoordinates(loaded: Project, flags: PlanFlags): Project {
  const asked = coordinatesAsked(loaded, flags);
  if (!asked && flags.unit) throw new Problem(message('command-plan-unit-alone'));
  if (!asked && flags.out?.some(isGeoPackagePath)) throw new Problem(message('gis-no-coordinates'));
  if (!asked) return withEpsg(loaded, flags);
  const isSame = asked.x === loaded.coordinates?.x && asked.y === loaded.coordinates.y;
  const coordinates = { ...asked, unit: flags.unit ?? asked.unit, epsg: isSame ? epsgOf(loaded) : null };
  const project = withEpsg(revised(loaded, changeCoordinates(coordinates)), flags);
  const site = siteOf(project);
  if (site?.places.size === 0 && (flags.x ?? flags.unit)) throw new Problem(nowhereMessage(site));
  if (flags.chart === 'plan' && !site?.unit) printRemarks({ notes: [message('command-plan-no-unit')] });
  return project;
}
