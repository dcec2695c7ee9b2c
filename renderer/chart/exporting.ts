import type { ExportFormat } from '../../core/model/formats';
import { answer, bridge } from '../state/bridge';
import { messages } from '../state/messages.svelte';

function report(done: string, warnings: string[]): void {
  messages.show(warnings.length > 0 ? 'warning' : 'done', [done, ...warnings].join(' '));
}

export async function exportAs(format: ExportFormat): Promise<void> {
  const exported = await answer(bridge.exportFile(format));
  if (exported) report(`Exported ${exported.fileName}.`, exported.warnings);
}

export async function copyChart(): Promise<void> {
  const { content, warnings } = await answer(bridge.chartPicture());
  await navigator.clipboard.write([
    new ClipboardItem({ 'image/png': new Blob([new Uint8Array(content)], { type: 'image/png' }) }),
  ]);
  report('The chart is on the clipboard.', warnings);
}

export async function copyText(words: string): Promise<void> {
  await navigator.clipboard.writeText(words);
  report('The methods paragraph is on the clipboard.', []);
}
