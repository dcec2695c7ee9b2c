<script lang="ts">
  import type { Snippet } from 'svelte';
  import { workspace } from '../state/workspace.svelte';

  /** Controls that change the records. They rest while a finished chronology shows those that it was made from. */
  const { children }: { children: Snippet } = $props();
</script>

<fieldset class="stack" disabled={Boolean(workspace.project.today)}>{@render children()}</fieldset>
