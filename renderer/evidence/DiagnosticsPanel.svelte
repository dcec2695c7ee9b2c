<script lang="ts">
  import { leaveOut } from '../../core/edits/analyses/analysis';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { diagnose } from '../../core/interpretation/misfits/diagnostics';
  import { STABILITY_MEANING, verdictOf } from '../../core/interpretation/verdict';
  import { shuffleStatement } from '../../core/interpretation/words/statements';
  import { AXES } from '../../core/model/records/table';
  import { act } from '../state/actions';
  import { job } from '../state/job.svelte';
  import { say, workspace } from '../state/workspace.svelte';
  import ItemLink from '../ui/ItemLink.svelte';

  const { result }: { result: Interpretation } = $props();

  const misfits = $derived(diagnose(result));
  const structured = $derived(result.run.structure !== 'none');
  const { reliability, headline } = $derived(verdictOf(workspace.project, result));
  const answer = $derived(
    structured
      ? { firm: 'Yes.', doubtful: 'Some, but this one is doubtful.' }[reliability]
      : 'None that can be told from chance.',
  );

  function setAside(id: number): void {
    workspace.edit((project) => leaveOut(project, [id]));
    act('analyze');
  }
</script>

<div class="stack">
  <h3>Is there any order at all?</h3>
  <p><b>{answer}</b> {shuffleStatement(result.run)}</p>
  {#if structured}
    <p>That test only shows that the table is not random. {headline}. {say(STABILITY_MEANING)}</p>
  {/if}
</div>

{#each structured ? AXES : [] as axis (axis)}
  <div class="stack">
    <h3>{say(`Worst-fitting ${axis}`)}</h3>
    {#if misfits[axis].length > 0}
      <table class="list" aria-label={say(`Worst-fitting ${axis}`)}>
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
                  aria-label="Set aside {label} and run again"
                  onclick={() => setAside(id)}
                >
                  Set aside and run again
                </button>
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    {:else}
      <p class="muted">None fits worse than chance would make it.</p>
    {/if}
  </div>
{/each}

<style>
  .name {
    width: 18%;
  }
</style>
