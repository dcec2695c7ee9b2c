import type { Interpretation, Stage } from '../interpretation/interpret';
import type { Strand } from '../interpretation/strands';
import { annotationsOf, type Annotation, type AnnotationOf } from '../model/annotations';
import { ownAnnotations, type Project } from '../model/project';
import { AXES, indexById, linesById, type Axis, type Id } from '../model/table';
import { Problem } from '../problem';
import { applicable, listed, quoted } from '../wording';
import { insert, remove, update, type Edit } from './edit';

type AnnotationContent = { [Kind in Annotation['kind']]: Omit<AnnotationOf<Kind>, 'analysis'> }[Annotation['kind']];

/** What an annotation is attached to: a stage, a strand, or rows, columns or the cells where they cross. */
export interface Anchor {
  stage?: Stage;
  strand?: Strand;
  objects: Id[];
  attributes: Id[];
}

export function describeAnchor(project: Project, { stage, strand, objects, attributes }: Anchor): string {
  if (strand) return `Strand ${strand.name}`;
  if (stage) return `Stage ${stage.name}`;
  const lines = linesById(project);
  const labelsOf = (ids: Id[]): string[] => ids.flatMap((id) => lines.get(id)?.label ?? []);
  return applicable([listed(labelsOf(objects), 2), listed(labelsOf(attributes), 2)]).join(' × ');
}

/** Adds the annotation to the current analysis, or replaces the one that has its id. */
export function putAnnotation(project: Project, content: AnnotationContent, label = 'Annotate'): Edit {
  const annotation = { ...content, analysis: project.currentAnalysis };
  const exists = project.annotations.some(({ id }) => id === annotation.id);
  return {
    label,
    commands: [
      exists ? update('annotations', [annotation]) : insert('annotations', [annotation], project.annotations.length),
    ],
  };
}

export function deleteAnnotation({ id }: Annotation): Edit {
  return { label: 'Delete an annotation', commands: [remove('annotations', [id])] };
}

/** A note has one anchor, so it takes the first of several rows or columns. Given an id, it is an existing note that moves. */
export function putNote(project: Project, anchor: Anchor, text: string, id: Id = project.nextId): Edit {
  const [objects, attributes] = [anchor.objects.slice(0, 1), anchor.attributes.slice(0, 1)];
  const place = { stage: anchor.stage?.id ?? null, object: objects[0] ?? null, attribute: attributes[0] ?? null };
  return putAnnotation(project, {
    id,
    kind: 'note',
    ...place,
    text,
    anchorLabel: describeAnchor(project, { ...anchor, objects, attributes }),
  });
}

export function addHighlight(project: Project, { objects, attributes }: Anchor, colour: string): Edit {
  const anchorLabel = describeAnchor(project, { objects, attributes });
  return putAnnotation(project, { id: project.nextId, kind: 'highlight', objects, attributes, colour, anchorLabel });
}

export function styleStage(
  project: Project,
  stage: Stage,
  changes: Partial<Pick<AnnotationOf<'stage'>, 'name' | 'colour' | 'dates'>>,
): Edit {
  const before = annotationsOf(ownAnnotations(project), 'stage').find((style) => style.stage === stage.id);
  const blank = { id: project.nextId, kind: 'stage', stage: stage.id, name: '', colour: null, dates: '' } as const;
  return putAnnotation(
    project,
    { ...(before ?? blank), ...changes, anchorLabel: `Stage ${changes.name || stage.name}` },
    'Describe a stage',
  );
}

/** A blank gives the stage its letter back. */
export function nameStage(project: Project, { stages }: Interpretation, stage: Stage, name: string): Edit {
  if (stages.some((other) => other.id !== stage.id && other.name === name))
    throw new Problem(`Another stage is already called ${quoted(name)}. Choose a different name, or merge the two.`);
  return styleStage(project, stage, { name });
}

/** Refused if a neighbour has the colour by the user's choice. One from the palette steps aside. */
export function colourStage(project: Project, { stages }: Interpretation, stage: Stage, colour: string): Edit {
  const index = stages.indexOf(stage);
  const chosen = annotationsOf(ownAnnotations(project), 'stage').filter(
    (style) => style.colour?.toLowerCase() === colour.toLowerCase(),
  );
  const twin = [stages[index - 1], stages[index + 1]].find((other) =>
    chosen.some((style) => style.stage === other?.id),
  );
  if (twin)
    throw new Problem(
      `Stage ${twin.name}, next to this one, has that colour. Choose another, so that the two can be told apart.`,
    );
  return styleStage(project, stage, { colour });
}

export function nameStrand(project: Project, strand: Strand, name: string): Edit {
  const before = annotationsOf(ownAnnotations(project), 'strand').find((named) => named.strand === strand.id);
  const id = before?.id ?? project.nextId;
  const anchorLabel = `Strand ${name || strand.name}`;
  return putAnnotation(project, { id, kind: 'strand', strand: strand.id, name, anchorLabel }, 'Name a strand');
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
    const stage = result.stages.find(({ id }) => id === annotation.stage);
    return stage ? { stage, objects: [], attributes: [] } : null;
  }
  if (annotation.kind === 'stage') return null;
  if (annotation.kind === 'highlight') return onLines(result, annotation);
  return onLines(result, { objects: applicable([annotation.object]), attributes: applicable([annotation.attribute]) });
}

export function describeAnnotation(annotation: Annotation): string {
  if (annotation.kind === 'note') return annotation.text;
  if (annotation.kind === 'strand') return annotation.name;
  return annotation.kind === 'highlight'
    ? 'Highlight'
    : [annotation.name, annotation.dates].filter(Boolean).join(', ') || 'Colour';
}

export function detachedAnnotations(project: Project, result: Interpretation): Annotation[] {
  return ownAnnotations(project).filter((annotation) => !anchorIn(result, annotation));
}
