<script lang="ts">
  import { t } from '../state/workspace.svelte';
  import CommandButtons from './CommandButtons.svelte';
  import { findCommands, heeding, ignoredAmong, showingLines, type Cells } from './commands';
  import ReasonField from './ReasonField.svelte';

  const { cells }: { cells: Cells } = $props();

  const ignored = $derived(ignoredAmong(cells));
  const commands = $derived([heeding(ignored), ...findCommands(cells), showingLines(cells)]);
</script>

{#if commands.some(Boolean)}
  <div class="stack">
    {#if ignored.length > 0}
      <p>{t('ignore-here', { count: ignored.length })}</p>
      <ReasonField subjects={ignored} />
    {/if}
    <CommandButtons {commands} />
  </div>
{/if}
