// Where annotations stand in a result.
import { joined, listed, message, type Phrase } from '../language/message';
import { ownAnnotations, type Project } from '../model/project';
import { AXES, indexById, linesById, type Axis, type Id } from '../model/records/table';
import type { Annotation } from '../model/results/annotations';
import { applicable } from '../wording';
import type { Interpretation, Stage } from './interpret';
import { stagesOfBothLevels } from './stage-levels';
import type { Strand } from './strands';

/** What an annotation is attached to: a stage, a strand, or rows, columns or the cells where they cross. */
export interface Anchor {
  stage?: Stage;
  strand?: Strand;
  objects: Id[];
  attributes: Id[];
}

export function describeAnchor(project: Project, { stage, strand, objects, attributes }: Anchor): Phrase {
  if (strand) return message('series-named', { name: strand.name });
  if (stage) return message('run-stage-named', { name: stage.name });
  const lines = linesById(project);
  const labelsOf = (ids: Id[]): string[] => ids.flatMap((id) => lines.get(id)?.label ?? []);
  const sides = [objects, attributes].map(labelsOf).filter(({ length }) => length > 0);
  return joined(
    sides.map((labels) => listed(labels, 2)),
    ' × ',
  );
}

/** `null` if the result has none of the rows wanted, or none of the columns. */
function onLines(result: Interpretation, wanted: Record<Axis, Id[]>): Anchor | null {
  const present = (axis: Axis): Id[] => {
    const shown = indexById(result[axis]);
    return wanted[axis].filter((id) => shown.has(id));
  };
  const anchor = { objects: present('objects'), attributes: present('attributes') };
  return AXES.some((axis) => wanted[axis].length > 0 && anchor[axis].length === 0) ? null : anchor;
}

/** The annotation's anchor in this result, or `null` if that is deleted, set aside or no longer a stage. */
export function anchorIn(result: Interpretation, annotation: Annotation): Anchor | null {
  if (annotation.kind === 'strand') {
    const strand = result.strands.find(({ id }) => id === annotation.strand);
    return strand ? { strand, objects: [], attributes: [] } : null;
  }
  if (annotation.kind !== 'highlight' && annotation.stage !== null) {
    const stage = stagesOfBothLevels(result).find(({ id }) => id === annotation.stage);
    return stage ? { stage, objects: [], attributes: [] } : null;
  }
  if (annotation.kind === 'stage') return null;
  if (annotation.kind === 'highlight') return onLines(result, annotation);
  return onLines(result, { objects: applicable([annotation.object]), attributes: applicable([annotation.attribute]) });
}

export function describeAnnotation(annotation: Annotation): Phrase {
  if (annotation.kind === 'note') return annotation.text;
  if (annotation.kind === 'strand') return annotation.name;
  return annotation.kind === 'highlight'
    ? message('run-annotation-highlight')
    : [annotation.name, annotation.dates].filter(Boolean).join(', ') || message('run-annotation-colour');
}

export function detachedAnnotations(project: Project, result: Interpretation): Annotation[] {
  return ownAnnotations(project).filter((annotation) => !anchorIn(result, annotation));
}
