<script lang="ts">
  import type { Commands } from '../grid/context-menu';
  import { say } from '../state/workspace.svelte';

  const { commands }: { commands: Commands[number] } = $props();
</script>

{#each commands as command, at (at)}
  {#if command}
    <button title={say(command.tip ?? '')} disabled={command.enabled === false} onclick={command.run}>
      {say(command.label)}
    </button>
  {/if}
{/each}
