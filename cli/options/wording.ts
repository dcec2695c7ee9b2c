// The language of what is printed and exported, and the project's nouns.
import { InvalidArgumentError, type Command } from 'commander';
import { changeWording } from '../../core/edits/records/wording';
import { revised } from '../../core/edits/revision/revise';
import { ENGLISH, LANGUAGES } from '../../core/language/catalogue';
import { formsFrom, nounFrom } from '../../core/language/grammar';
import { ERA_NAMES, type EraNames, type Noun } from '../../core/language/nouns';
import type { Project } from '../../core/model/project';
import { choice } from './parsers';

export interface WordingFlags {
  language?: string;
  eraNames?: EraNames;
  objectNoun?: string;
  attributeNoun?: string;
  stageNoun?: string;
}

function checkedNoun(text: string): string {
  if (formsFrom(text, ENGLISH)) return text;
  throw new InvalidArgumentError(
    'Give one short word, such as grave, or two, such as taxon/taxa, or with the gender m, f or n: Haus/Häuser/n.',
  );
}

export function addWordingOptions(command: Command): Command {
  return command
    .optionsGroup("Wording (a project's own is the default):")
    .addOption(choice('--language <tag>', 'of charts, reports, workbooks and messages (default: en)', LANGUAGES))
    .addOption(choice('--era-names <kind>', 'christian (default) is BC and AD; common is BCE and CE', ERA_NAMES))
    .option('--object-noun <word>', 'what the text and the charts call an object, such as grave', checkedNoun)
    .option('--attribute-noun <word>', 'an attribute, such as type or taxon/taxa', checkedNoun)
    .option('--stage-noun <word>', 'and a stage, such as phase or Zeitgruppe/Zeitgruppen/f', checkedNoun);
}

export function withWording(project: Project, flags: WordingFlags): Project {
  const { language = project.language, eraNames: eras = project.eras } = flags;
  const noun = (text: string | undefined, before: Noun): Noun => (text && nounFrom(text, language)) || before;
  const nouns = {
    objects: noun(flags.objectNoun, project.nouns.objects),
    attributes: noun(flags.attributeNoun, project.nouns.attributes),
    stages: noun(flags.stageNoun, project.nouns.stages),
  };
  return revised(project, changeWording({ language, eras, nouns }));
}
