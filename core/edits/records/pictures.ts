import { message } from '../../language/message';
import { asStored, idSource, recordsOf, type Project } from '../../model/project';
import { PICTURE_LIMITS, megabytesOf, type Image, type Picture } from '../../model/records/pictures';
import type { Id, Line } from '../../model/records/table';
import { Problem } from '../../problem';
import { insert, remove, update, type Edit } from '../edit';

export type Labelled = Pick<Line, 'id' | 'label'>;

/** What a file can be named after: the analysis's attributes, and the recorded ones that are called otherwise. */
export function pictureHolders(project: Project): Labelled[] {
  const all = [recordsOf(project), project].flatMap(({ attributes }) => attributes);
  return [...new Map(all.map(({ id, label }) => [label, { id, label }])).values()];
}

/** The pictures of deleted attributes cannot be removed, so they do not count. */
function requireRoom(project: Project, pictures: Omit<Picture, 'id' | 'credit'>[]): void {
  const stored = asStored(project);
  const typologies = stored.analyses.flatMap(({ choices }) => [...choices.merges, ...choices.variants]);
  const lines = [...project.attributes, ...stored.attributes, ...stored.derivedAttributes, ...typologies];
  const known = new Set(lines.map(({ id }) => id));
  const size = megabytesOf(pictures.filter(({ attribute }) => known.has(attribute)));
  if (size > PICTURE_LIMITS.project) throw new Problem(message('picture-no-room', { most: PICTURE_LIMITS.project }));
}

/** A picture that is replaced takes its credit with it, since that may not hold for the new one. */
export function setPictures(project: Project, given: { attribute: Id; image: Image }[], credit = ''): Edit {
  const newId = idSource(project);
  const added = given.map(({ attribute, image }) => ({ ...image, id: newId(), attribute, credit: credit.trim() }));
  const attributes = new Set(given.map(({ attribute }) => attribute));
  const kept = project.pictures.filter(({ attribute }) => !attributes.has(attribute));
  const replaced = project.pictures.filter(({ attribute }) => attributes.has(attribute)).map(({ id }) => id);
  requireRoom(project, [...kept, ...added]);
  return {
    label: message('picture-edit-set', { count: added.length }),
    commands: [remove('pictures', replaced), insert('pictures', added, kept.length)],
  };
}

export function removePictures(pictures: readonly Picture[]): Edit {
  const ids = pictures.map(({ id }) => id);
  return { label: message('picture-edit-remove', { count: ids.length }), commands: [remove('pictures', ids)] };
}

export function creditPictures(pictures: readonly Picture[], credit: string): Edit {
  const credited = pictures.map((picture) => ({ ...picture, credit: credit.trim() }));
  return { label: message('picture-edit-credit'), commands: [update('pictures', credited)] };
}
