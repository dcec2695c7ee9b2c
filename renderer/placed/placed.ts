// What is placed against the result that the window shows. Nothing is worked out until it is asked for.
import type { Interpretation } from '../../core/interpretation/interpret';
import {
  placedAttributes,
  placedObjects,
  placedSinceFinished,
  type PlacedAttribute,
  type PlacedObject,
} from '../../core/interpretation/placing/placed';
import { absenceText, stagesText } from '../../core/interpretation/placing/words';
import { verdictOf } from '../../core/interpretation/verdict';
import { message, type Phrase } from '../../core/language/message';
import type { Project } from '../../core/model/project';
import type { Id } from '../../core/model/records/table';
import { remembered } from '../../core/remembered';
import { workspace } from '../state/workspace.svelte';

/** Every edit makes a new project, but the window keeps its result until something changes that it follows from. */
function ofResult<Value>(
  workOut: (project: Project, result: Interpretation) => Value,
): (result: Interpretation) => Value {
  return remembered((result: Interpretation) => workOut(workspace.analyzed, result));
}

export const objectsBeside = ofResult(placedObjects);
export const attributesBeside = ofResult(placedAttributes);
export const isDoubtful = ofResult((project, result) => verdictOf(project, result).reliability === 'doubtful');

export function objectsSince(result: Interpretation): PlacedObject[] {
  return placedSinceFinished(workspace.analyzed, result);
}

export function hasPlaced(result: Interpretation): boolean {
  const { objects, attributes } = workspace.analyzed;
  const isShort = objects.length > result.objects.length || attributes.length > result.attributes.length;
  return isShort || objectsSince(result).length > 0;
}

export function placedObject(result: Interpretation, id: Id): PlacedObject | undefined {
  const isWanted = ({ object }: PlacedObject): boolean => object.id === id;
  return objectsBeside(result).find(isWanted) ?? objectsSince(result).find(isWanted);
}

/** One that has been recorded since the chronology was finished is only in today's table. */
export function placedAttribute(result: Interpretation, id: Id): PlacedAttribute | undefined {
  const isWanted = ({ attribute }: PlacedAttribute): boolean => attribute.id === id;
  if (result.attributes.some((attribute) => attribute.id === id)) return undefined;
  return attributesBeside(result).find(isWanted) ?? placedAttributes(workspace.project, result).find(isWanted);
}

export function whyText({ why }: PlacedObject | PlacedAttribute): Phrase {
  return why === 'new' && workspace.analysis.finished ? message('placed-since-finished') : absenceText(why);
}

export function spanWords(result: Interpretation, { span }: PlacedAttribute): Phrase {
  return span ? stagesText(result, span) : message('placed-no-holder');
}
