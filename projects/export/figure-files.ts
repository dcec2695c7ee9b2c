import { figureFileName } from '../../core/chart/figure-names';
import { outputWords } from '../../core/language/words';
import { figuresOf } from '../../core/model/choices/analysis';
import type { FigureFormat } from '../../core/model/files/formats';
import { analysisOf, type Project } from '../../core/model/project';

/** The names of the files that an export of all figures writes. */
export function figureFiles(project: Project, format: FigureFormat): { figures: string[]; captions: string } {
  const words = outputWords(project);
  return {
    figures: figuresOf(analysisOf(project)).map((figure, place) => `${figureFileName(figure, place, words)}.${format}`),
    captions: `${words.t('figures-captions-file')}.txt`,
  };
}
