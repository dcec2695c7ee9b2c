import type { Interpretation } from '../../core/interpretation/interpret';
import { verdictOf } from '../../core/interpretation/verdict';
import { methodsParagraph } from '../../core/interpretation/words/methods';
import { joined, message, type Phrase } from '../../core/language/message';
import { figuresOf } from '../../core/model/choices/analysis';
import type { ExportFormat, FigureFormat } from '../../core/model/files/formats';
import { answer, bridge } from '../state/bridge';
import { exporting } from '../state/exporting.svelte';
import { messages } from '../state/messages.svelte';
import { workspace } from '../state/workspace.svelte';

function report(done: Phrase, warnings: Phrase[]): void {
  messages.show(warnings.length > 0 ? 'warning' : 'done', joined([done, ...warnings]));
}

/** What makes a figure unfit to publish is repeated as it leaves. */
function doubts(): Phrase[] {
  const { project, result } = workspace;
  const verdict = result && verdictOf(project, result);
  return [
    ...(verdict?.reliability === 'doubtful'
      ? [message('chart-exported-doubtful', { headline: verdict.headline, meaning: verdict.meaning })]
      : []),
    ...(result?.outOfDate ? [message('chart-exported-out-of-date')] : []),
  ];
}

export async function exportAs(format: ExportFormat): Promise<void> {
  const exported = await exporting.run(() => answer(bridge.exportFile(format)));
  if (exported) report(message('chart-exported', { file: exported.fileName }), [...doubts(), ...exported.warnings]);
}

export async function exportFigures(format: FigureFormat): Promise<void> {
  const all = figuresOf(workspace.analysis).length;
  const exported = await exporting.run(() => answer(bridge.exportFigures(format)));
  if (!exported) return;
  const { fileName: folder, written: count, warnings } = exported;
  report(message('figures-exported', { folder, count, all }), [...doubts(), ...warnings]);
}

export async function exportConcordance(): Promise<void> {
  const exported = await exporting.run(() => answer(bridge.exportConcordance()));
  if (exported) report(message('chart-exported', { file: exported.fileName }), exported.warnings);
}

export async function copyChart(): Promise<void> {
  const warnings = await exporting.run(() => {
    exporting.begin(message('chart-copying'));
    return answer(bridge.copyChart());
  });
  if (warnings) report(message('chart-copied'), [...doubts(), ...warnings]);
}

export async function copyMethods(result: Interpretation): Promise<void> {
  await navigator.clipboard.writeText(methodsParagraph(workspace.project, result));
  report(message('chart-methods-copied'), []);
}
