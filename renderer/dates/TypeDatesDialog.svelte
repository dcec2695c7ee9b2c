<script lang="ts">
  import { rangeText } from '../../core/dates/years';
  import { importTypeDates } from '../../core/edits/imports/import-type-dates';
  import { ERA_NAMES } from '../../core/interpretation/calendar/date-warnings';
  import type { Era } from '../../core/model/knowledge/dating';
  import { counted } from '../../core/wording';
  import type { FileOfSheets } from '../../electron/bridge';
  import ChangeList from '../import/ChangeList.svelte';
  import { say, workspace } from '../state/workspace.svelte';
  import Choice from '../ui/Choice.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import LongList from '../ui/LongList.svelte';

  const { fileName, sheets, onclose }: FileOfSheets & { onclose: () => void } = $props();

  const ERAS = ['AD', 'BC', 'calBP'] as const;
  const { bareNumbers } = $derived(importTypeDates(workspace.project, sheets, null));
  let era: Era | null = $derived(bareNumbers === 'AD' ? 'AD' : null);
  const { edit, dated, changes } = $derived(importTypeDates(workspace.project, sheets, era));

  function apply(): void {
    workspace.edit(edit);
    onclose();
  }
</script>

<Dialog title="{say('Dates of attributes')} from {fileName}" {onclose}>
  {#if bareNumbers}
    <Choice
      label="The file does not say BC or AD. Its numbers are"
      value={era}
      options={[[null, 'Please choose'], ...ERAS.map((one) => [one, ERA_NAMES[one]] as const)]}
      onchange={(chosen) => (era = chosen)}
    />
  {/if}
  <LongList label="Dates of attributes" headings={['Attribute', 'In the file', 'Read as']} items={dated}>
    {#snippet cells({ attribute, text, range })}
      <td>{attribute.label}</td><td>{text}</td><td>{rangeText(range)}</td>
    {/snippet}
  </LongList>
  <ChangeList {changes} nothing="Every row of the file was read." />

  {#snippet footer()}
    <button onclick={onclose}>Cancel</button>
    <button class="primary" disabled={dated.length === 0} onclick={apply}>
      {say(`Date ${counted(dated.length, 'attribute')}`)}
    </button>
  {/snippet}
</Dialog>
