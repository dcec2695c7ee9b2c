<script lang="ts">
  import type { Curve } from '../../core/model/knowledge/dating';
  import { CURVE_EDITS, type CurveKind } from '../dates/curves';
  import { answer, bridge } from '../state/bridge';
  import { messages } from '../state/messages.svelte';
  import { t, workspace } from '../state/workspace.svelte';

  /** Names the project's curve of one kind, or asks for it. */
  const { kind }: { kind: CurveKind } = $props();

  const curve = $derived(workspace.project[kind]);
  const isMarine = $derived(kind === 'marineCurve');

  function use(chosen: Curve | null): void {
    if (chosen) workspace.edit(() => CURVE_EDITS[kind](chosen));
  }

  function choose(): Promise<void> {
    return messages.attempt(async () => use(await answer(bridge.chooseCurve())));
  }
</script>

{#if curve}
  <p>
    {t(isMarine ? 'sample-list-marine-curve' : 'dating-curve', { name: curve.name })}
    <button class="link" onclick={choose}>{t(isMarine ? 'sample-list-other-marine' : 'dating-other-curve')}</button>
  </p>
{:else}
  <div class="row wrap">
    {#await answer(bridge.rememberedCurves()) then remembered}
      {@const last = remembered[kind]}
      {#if last}<button onclick={() => use(last)}>{t('dating-use-curve', { name: last.name })}</button>{/if}
    {/await}
    <button onclick={choose}>{t(isMarine ? 'sample-list-choose-marine' : 'dating-choose-curve')}</button>
  </div>
{/if}
