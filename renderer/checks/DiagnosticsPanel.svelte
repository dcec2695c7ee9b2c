<script lang="ts">
  import { leaveOut } from '../../core/edits/analyses/analysis';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { diagnose } from '../../core/interpretation/misfits/diagnostics';
  import { STABILITY_MEANING, verdictOf } from '../../core/interpretation/verdict';
  import { shuffleStatement } from '../../core/interpretation/words/statements';
  import { AXES } from '../../core/model/records/table';
  import { act } from '../state/actions';
  import { job } from '../state/job.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import ItemLink from '../ui/ItemLink.svelte';

  const { result }: { result: Interpretation } = $props();

  const misfits = $derived(diagnose(result));
  const structured = $derived(result.run.structure !== 'none');
  const { reliability, headline } = $derived(verdictOf(workspace.project, result));
  const answer = $derived(structured ? t(`diagnostics-answer-${reliability}`) : t('diagnostics-no-order'));

  function setAside(id: number): void {
    workspace.edit((project) => leaveOut(project, [id]));
    act('analyze');
  }
</script>

<div class="stack">
  <h3>{t('diagnostics-question')}</h3>
  <p><b>{answer}</b> {say(shuffleStatement(result.run))}</p>
  {#if structured}
    <p>{t('diagnostics-only-not-random')} {say(headline)}. {say(STABILITY_MEANING)}</p>
  {/if}
</div>

{#each structured ? AXES : [] as axis (axis)}
  <div class="stack">
    <h3>{t('diagnostics-worst', { side: axis })}</h3>
    {#if misfits[axis].length > 0}
      <table class="list" aria-label={t('diagnostics-worst', { side: axis })}>
        <tbody>
          {#each misfits[axis] as { id, label, reason } (id)}
            <tr>
              <td class="name">
                <ItemLink {axis} {id} {label} />
              </td>
              <td>{say(reason)}</td>
              <td class="number">
                <button
                  disabled={job.running}
                  aria-label={t('diagnostics-set-aside-named', { label })}
                  onclick={() => setAside(id)}
                >
                  {t('diagnostics-set-aside')}
                </button>
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    {:else}
      <p class="muted">{t('diagnostics-none')}</p>
    {/if}
  </div>
{/each}

<style>
  .name {
    width: 18%;
  }
</style>
