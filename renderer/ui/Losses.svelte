<script lang="ts">
  import type { Loss } from '../../core/model/project';
  import { describeLoss } from '../../core/tabulation/losses';
  import { say, workspace } from '../state/workspace.svelte';

  /** What the analysis's rows and columns could not inherit, of the kinds that a panel is about. */
  const { about }: { about: (loss: Loss) => boolean } = $props();

  const { project } = $derived(workspace);
</script>

{#each project.derivation?.losses.filter(about) ?? [] as loss, at (at)}
  <p class="notice" role="note">{say(describeLoss(project, loss))}</p>
{/each}
