import type { Anchor } from '../../interpretation/anchors';
import { requireResult, type Interpretation, type Stage } from '../../interpretation/interpret';
import { idsWithin } from '../../interpretation/own-stages';
import { stagesOfBothLevels } from '../../interpretation/stage-levels';
import type { Strand } from '../../interpretation/strands';
import { message } from '../../language/message';
import { ownAnnotations, type Project } from '../../model/project';
import { linesById, type Id } from '../../model/records/table';
import { annotationsOf, type Annotation, type AnnotationOf } from '../../model/results/annotations';
import { Problem } from '../../problem';
import { insert, remove, update, type Edit } from '../edit';

type AnnotationContent = { [Kind in Annotation['kind']]: Omit<AnnotationOf<Kind>, 'analysis'> }[Annotation['kind']];

const LABELS_KEPT = 2;

/** It is stored, so it holds no word of any language. */
function nameOf(project: Project, { stage, objects, attributes }: Anchor): string {
  if (stage) return stage.name;
  const lines = linesById(project);
  return [objects, attributes]
    .map((ids) => ids.flatMap((id) => lines.get(id)?.label ?? []))
    .filter((labels) => labels.length > 0)
    .map((labels) => labels.slice(0, LABELS_KEPT).join(', ') + (labels.length > LABELS_KEPT ? ', …' : ''))
    .join(' × ');
}

/** Adds the annotation to the current analysis, or replaces the one that has its id. */
export function putAnnotation(project: Project, content: AnnotationContent, label = message('edit-annotate')): Edit {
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
  return { label: message('edit-delete-annotation'), commands: [remove('annotations', [id])] };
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
    anchorName: nameOf(project, { ...anchor, objects, attributes }),
  });
}

export function addHighlight(project: Project, { objects, attributes }: Anchor, colour: string): Edit {
  const anchorName = nameOf(project, { objects, attributes });
  return putAnnotation(project, { id: project.nextId, kind: 'highlight', objects, attributes, colour, anchorName });
}

export function styleStage(
  project: Project,
  stage: Stage,
  changes: Partial<Pick<AnnotationOf<'stage'>, 'name' | 'colour' | 'dates'>>,
): Edit {
  const before = annotationsOf(ownAnnotations(project), 'stage').find((style) => style.stage === stage.id);
  const isWorded = 'name' in changes || 'dates' in changes;
  const meant = isWorded && { objects: idsWithin(requireResult(project).objects, stage).sort((a, b) => a - b) };
  const blank = { id: project.nextId, kind: 'stage', stage: stage.id, name: '', colour: null, dates: '' } as const;
  return putAnnotation(
    project,
    { ...(before ?? blank), ...changes, anchorName: changes.name || stage.name, ...meant },
    message('edit-describe-stage'),
  );
}

/** A blank gives the stage its letter back. */
export function nameStage(project: Project, result: Interpretation, stage: Stage, name: string): Edit {
  if (stagesOfBothLevels(result).some((other) => other.id !== stage.id && other.name === name))
    throw new Problem(message('edit-stage-name-taken', { name }));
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
  if (twin) throw new Problem(message('edit-colour-taken', { name: twin.name }));
  return styleStage(project, stage, { colour });
}

export function nameStrand(project: Project, strand: Strand, name: string): Edit {
  const before = annotationsOf(ownAnnotations(project), 'strand').find((named) => named.strand === strand.id);
  const id = before?.id ?? project.nextId;
  const anchorName = name || strand.name;
  return putAnnotation(
    project,
    { id, kind: 'strand', strand: strand.id, name, anchorName },
    message('edit-name-strand'),
  );
}
