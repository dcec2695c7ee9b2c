import type { Interpretation } from '../../core/interpretation/interpret';
import { verdictOf } from '../../core/interpretation/verdict';
import { methodsParagraph } from '../../core/interpretation/words/methods';
import type { ExportFormat } from '../../core/model/files/formats';
import { answer, bridge } from '../state/bridge';
import { exporting } from '../state/exporting.svelte';
import { messages } from '../state/messages.svelte';
import { workspace } from '../state/workspace.svelte';

function report(done: string, warnings: string[]): void {
  messages.show(warnings.length > 0 ? 'warning' : 'done', [done, ...warnings].join(' '));
}

/** What makes a figure unfit to publish is repeated as it leaves. */
function doubts(): string[] {
  const { project, result } = workspace;
  const verdict = result && verdictOf(project, result);
  return [
    ...(verdict?.reliability === 'doubtful' ? [`${verdict.headline}. ${verdict.meaning}`] : []),
    ...(result?.outOfDate ? ['The result is out of date.'] : []),
  ];
}

export async function exportAs(format: ExportFormat): Promise<void> {
  const exported = await exporting.run(() => answer(bridge.exportFile(format)));
  if (exported) report(`Exported ${exported.fileName}.`, [...doubts(), ...exported.warnings]);
}

export async function exportConcordance(): Promise<void> {
  const exported = await exporting.run(() => answer(bridge.exportConcordance()));
  if (exported) report(`Exported ${exported.fileName}.`, exported.warnings);
}

export async function copyChart(): Promise<void> {
  const warnings = await exporting.run(() => {
    exporting.begin('Drawing the chart for the clipboard');
    return answer(bridge.copyChart());
  });
  if (warnings) report('The chart is on the clipboard.', [...doubts(), ...warnings]);
}

export async function copyMethods(result: Interpretation): Promise<void> {
  await navigator.clipboard.writeText(methodsParagraph(workspace.project, result));
  report('The methods paragraph is on the clipboard.', []);
}
