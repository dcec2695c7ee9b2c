import { InvalidArgumentError, type Command } from 'commander';
import { edited } from '../../core/edits/apply';
import { changeWording } from '../../core/edits/records/wording';
import type { Project } from '../../core/model/project';
import { nounFrom, type Noun } from '../../core/language/nouns';

export interface NounFlags {
  objectNoun?: Noun;
  attributeNoun?: Noun;
}

function readNoun(text: string): Noun {
  const noun = nounFrom(text);
  if (!noun) throw new InvalidArgumentError('Give one short word, such as grave, or two, such as taxon/taxa.');
  return noun;
}

export function addNounOptions(command: Command): Command {
  return command
    .option('--object-noun <word>', 'what the text and the charts call an object, such as grave', readNoun)
    .option('--attribute-noun <word>', 'and an attribute, such as type or taxon/taxa', readNoun);
}

export function withNouns(project: Project, { objectNoun, attributeNoun }: NounFlags): Project {
  // The same project keeps the result that was worked out for it.
  if (!objectNoun && !attributeNoun) return project;
  const { objects, attributes } = project.nouns;
  return edited(project, changeNouns({ objects: objectNoun ?? objects, attributes: attributeNoun ?? attributes }));
}
