import { basename } from 'node:path';
import type { Command } from 'commander';
import { creditPictures, pictureHolders, setPictures } from '../../core/edits/records/pictures';
import { revised } from '../../core/edits/revision/revise';
import { listed, message, quoted } from '../../core/language/message';
import { pictureOf, type Project } from '../../core/model/project';
import { Problem } from '../../core/problem';
import { applicable } from '../../core/wording';
import { printRemarks } from '../print';
import { checkOutputs, type OutputFlags } from './outputs';
import { MOST_LISTED } from './second-file';

export interface PictureFlags {
  pictures?: string;
  pictureCredit?: string;
}

export function addPictureOptions(command: Command): Command {
  return command
    .optionsGroup('Drawings:')
    .option('--pictures <folder>', 'PNG, JPEG or SVG files, named after their attributes')
    .option('--picture-credit <text>', "the credit for these drawings, or without --pictures for all of the project's");
}

async function withFolder(given: Project, folder: string, flags: PictureFlags & OutputFlags): Promise<Project> {
  const { filesAt, readPicturesByName } = await import('../../projects/pictures/files');
  const files = await filesAt([folder]);
  const { found, unmatched, refusals, warnings } = await readPicturesByName(files, pictureHolders(given));
  const drawings = files.filter((file) => found.some(({ name }) => name === basename(file)));
  checkOutputs(drawings, flags);
  const names = listed(unmatched.map(quoted), MOST_LISTED);
  printRemarks({
    warnings: applicable([...refusals, ...warnings, unmatched.length > 0 && message('picture-unmatched', { names })]),
  });
  if (found.length === 0) throw new Problem(message('picture-none-found', { label: given.attributes[0]?.label ?? '' }));
  const project = revised(given, setPictures(given, found, flags.pictureCredit));
  const without = project.attributes.filter(({ id }) => !pictureOf(project, id)).length;
  printRemarks({
    notes: [message('picture-found', { count: found.length, without, total: project.attributes.length })],
  });
  return project;
}

export async function withPictures(project: Project, flags: PictureFlags & OutputFlags): Promise<Project> {
  if (flags.pictures !== undefined) return withFolder(project, flags.pictures, flags);
  if (flags.pictureCredit === undefined) return project;
  if (project.pictures.length === 0) throw new Problem(message('picture-credit-alone'));
  return revised(project, creditPictures(project.pictures, flags.pictureCredit));
}
