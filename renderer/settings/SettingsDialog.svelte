<script lang="ts">
  import { changeSettings } from '../../core/edits/analyses/analysis';
  import { COLLAPSE_WARNING, DEFAULT_SETTINGS, settingsSchema, type Settings } from '../../core/model/choices/settings';
  import { act } from '../state/actions';
  import { say, workspace } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';
  import Choice from '../ui/Choice.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import { CHOICES } from './choices';

  type NumberKey = { [Key in keyof Settings]: Settings[Key] extends number | null ? Key : never }[keyof Settings];

  const { fields } = $derived(workspace.project);
  const { settings } = $derived(workspace.analysis);

  function change(changes: Partial<Settings>): void {
    workspace.edit(changeSettings(workspace.project, changes));
  }

  function close(): void {
    workspace.dialog = null;
  }
</script>

{#snippet number(key: NumberKey, label: string, placeholder = 'Automatic')}
  <NumberField
    {label}
    {placeholder}
    value={settings[key]}
    schema={settingsSchema.shape[key]}
    onchange={(value) => change({ [key]: value })}
  />
{/snippet}

{#snippet choice(key: keyof typeof CHOICES, label: string)}
  <Choice
    {label}
    value={settings[key] as string}
    options={CHOICES[key] as Record<string, string>}
    onchange={(value) => change({ [key]: value })}
  />
{/snippet}

{#snippet check(key: 'fitDates' | 'orderMutations' | 'simultaneous' | 'periods', label: string)}
  <div class="wide"><Check {label} checked={settings[key]} onchange={(value) => change({ [key]: value })} /></div>
{/snippet}

<Dialog title="Analysis settings" onclose={close}>
  <p class="muted">The defaults suit most tables.</p>
  <div class="pairs">
    {@render choice('order', 'Order')}
    {@render choice('values', 'Values')}
    {@render number('stages', 'Number of stages')}
    {@render number('minStageSize', say('Fewest objects in a stage'))}
    <Choice
      label="Strand field: known sex, site or region"
      title={say(
        'Strands are kinds of objects that run through time side by side. Objects with a blank are assigned by their finds.',
      )}
      value={settings.strandField}
      options={[[null, 'None: go by the finds'], ...fields.map(({ id, label }) => [id, label] as const)]}
      onchange={(strandField) => change({ strandField })}
    />
    {@render number('strands', 'Number of strands (1 for none)')}
    {@render number('groups', say('Number of attribute groups'))}
    {#if workspace.project.dating || settings.fitDates}
      {@render check('fitDates', 'Let the known dates guide the order, and estimate calendar years if they can')}
    {/if}
  </div>

  <details>
    <summary>Advanced</summary>
    <p class="muted small">These follow Luchian et al. (1999), and are for studying the method itself.</p>
    <div class="pairs">
      {@render choice('method', 'Method')}
      {@render number('seed', 'Seed')}

      <h3>BLOCKS</h3>
      {@render choice('blocksFitness', 'BLOCKS fitness')}
      {@render number('haltPercent', 'Halt below p% minority cells', 'No halting rule')}
      {#if settings.blocksFitness !== 'icl'}<p class="notice small wide">{COLLAPSE_WARNING}</p>{/if}
      <div class="row">
        {@render number('minStages', 'Fewest stages', 'Any')}{@render number('maxStages', 'Most stages', 'Any')}
      </div>
      <div class="row">
        {@render number('minGroups', 'Fewest groups', 'Any')}{@render number('maxGroups', 'Most groups', 'Any')}
      </div>
      {@render check('orderMutations', 'Order the blocks with the two order mutations (section 5)')}

      <h3>Permutation search</h3>
      {@render choice('orderFitness', 'Order fitness')}
      {@render number('alternation', 'Switch rows and columns every g generations')}
      {@render check('simultaneous', 'Evolve rows and columns simultaneously (published fitness only)')}

      <h3>Both searches</h3>
      <div class="row">{@render number('population', 'Population')}{@render number('generations', 'Generations')}</div>
      <div class="row">
        {@render number('crossoverRate', 'Crossover rate')}{@render number('mutationRate', 'Mutation rate')}
      </div>

      <h3>Kernel</h3>
      {@render choice('kernelRule', 'A block is coloured when it is')}
      {@render check('periods', 'Run BLOCKS again on the kernel, to find coarser periods')}
    </div>
  </details>

  {#snippet footer()}
    <button onclick={() => change(DEFAULT_SETTINGS)}>Restore defaults</button>
    <span class="grow" role="status">{workspace.longWait}</span>
    <button onclick={close}>Done</button>
    <button
      class="primary"
      onclick={() => {
        close();
        act('analyze');
      }}
    >
      Analyze
    </button>
  {/snippet}
</Dialog>

<style>
  .pairs {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
    gap: 8px 16px;
  }
  .pairs .row {
    align-items: flex-start;
  }
  details .pairs,
  h3 {
    margin-top: 10px;
  }
  h3,
  .wide {
    grid-column: 1 / -1;
  }
</style>
