<script lang="ts">
  import { t } from '../state/workspace.svelte';

  /** Beside the ordered table. `sign` is 1 if it runs oldest first. */
  const { sign }: { sign: number } = $props();
  const [top, bottom] = $derived(
    sign > 0 ? [t('stages-older'), t('stages-younger')] : [t('stages-younger'), t('stages-older')],
  );
</script>

<div class="small muted" data-testid="time-axis"><b>{bottom}</b><span></span><b>{top}</b></div>

<style>
  div {
    display: flex;
    flex: none;
    align-items: center;
    gap: 8px;
    padding-inline: 10px;
    border-left: 1px solid var(--line);
    background: var(--canvas);
    writing-mode: vertical-rl;
    rotate: 180deg;
  }
  span {
    flex: 1;
    border-left: 1px solid currentColor;
  }
</style>
