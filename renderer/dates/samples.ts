// What the list of samples and the object's panel have in common.
import { methodName } from '../../core/chart/plots/date-reasons';
import { sampleLinesOf, type SampleLine } from '../../core/dates/samples';
import { changeSample } from '../../core/edits/knowledge/samples';
import { joined, type Phrase } from '../../core/language/message';
import type { Sample } from '../../core/model/knowledge/samples';
import type { Project } from '../../core/model/project';
import { applicable } from '../../core/wording';
import { workspace } from '../state/workspace.svelte';
import { editDates } from './curves';

export function nameOf(line: SampleLine): Phrase {
  return line.sample?.labCode || joined(applicable([methodName(line), line.text]));
}

/** Those of shell or fish, for which nothing says where their carbon is from. */
export function unsettledSamples(): Sample[] {
  return sampleLinesOf(workspace.project).flatMap(({ sample, reading }) =>
    sample?.used && reading.flaw === 'needsReservoir' ? [sample] : [],
  );
}

export function settleCurve(samples: Sample[], curve: Sample['curve']): Promise<boolean> {
  return editDates((project) => {
    const edits = samples.map(({ id }) => changeSample(project, id, { curve }));
    return { ...edits[0], commands: edits.flatMap(({ commands }) => commands) };
  });
}

/** Of any kind, whether they can be read or not. */
export function hasDates({ dating, samples, typeDates }: Project): boolean {
  return dating !== null || samples.length > 0 || Object.keys(typeDates).length > 0;
}
