<script lang="ts">
  import { typeRanges } from '../../core/dates/type-dates';
  import { changeSettings } from '../../core/edits/analyses/analysis';
  import { hasOwnStages } from '../../core/interpretation/own-stages';
  import { COLLAPSE_WARNING, DEFAULT_SETTINGS, settingsSchema, type Settings } from '../../core/model/choices/settings';
  import { act } from '../state/actions';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';
  import Choice from '../ui/Choice.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import { CHOICES } from './choices';

  type NumberKey = { [Key in keyof Settings]: Settings[Key] extends number | null ? Key : never }[keyof Settings];

  const { fields } = $derived(workspace.project);
  const { settings } = $derived(workspace.analysis);
  const disabled = $derived(workspace.analysis.finished !== null);

  function change(changes: Partial<Settings>): void {
    workspace.edit(changeSettings(workspace.project, changes));
  }

  function close(): void {
    workspace.dialog = null;
  }
</script>

{#snippet number(key: NumberKey, label: string, placeholder = t('settings-automatic'), title?: string)}
  <NumberField
    {label}
    {placeholder}
    {title}
    value={settings[key]}
    schema={settingsSchema.shape[key]}
    onchange={(value) => change({ [key]: value })}
  />
{/snippet}

{#snippet choice(key: keyof typeof CHOICES, label: string)}
  <Choice
    {label}
    value={settings[key] as string}
    options={CHOICES[key].map(([value, name]) => [value, say(name)] as const)}
    onchange={(value) => change({ [key]: value })}
  />
{/snippet}

{#snippet check(key: 'fitDates' | 'orderMutations' | 'simultaneous' | 'periods', label: string)}
  <div class="wide"><Check {label} checked={settings[key]} onchange={(value) => change({ [key]: value })} /></div>
{/snippet}

<Dialog title={t('settings-title')} onclose={close}>
  <p class="muted">{t(disabled ? 'finish-frozen' : 'settings-about')}</p>
  <fieldset class="pairs" {disabled}>
    {@render choice('order', t('settings-order'))}
    {@render choice('values', t('settings-values'))}
    {@render number('stages', t('settings-stages'))}
    {@render number('minStageSize', t('settings-stage-size'))}
    {#if !disabled && workspace.result && hasOwnStages(workspace.result)}
      <p class="muted small wide">{t('own-settings')}</p>
    {/if}
    <Choice
      label={t('settings-strand-field')}
      title={t('settings-strand-field-about')}
      value={settings.strandField}
      options={[[null, t('settings-no-strand-field')], ...fields.map(({ id, label }) => [id, label] as const)]}
      onchange={(strandField) => change({ strandField })}
    />
    {@render number('strands', t('settings-strands'))}
    {@render number('groups', t('settings-groups'))}
    {#if workspace.project.dating || workspace.project.samples.length > 0 || typeRanges(workspace.project).size > 0 || settings.fitDates}
      {@render check('fitDates', t('settings-fit-dates'))}
    {/if}
  </fieldset>

  <details>
    <summary>{t('settings-advanced')}</summary>
    <p class="muted small">{t('settings-advanced-about')}</p>
    <fieldset class="pairs" {disabled}>
      {@render choice('method', t('settings-method'))}
      {@render number('seed', t('settings-seed'), undefined, t('runs-settings-about'))}

      <h3>BLOCKS</h3>
      {@render choice('blocksFitness', t('settings-blocks-fitness'))}
      {@render number('haltPercent', t('settings-halt'), t('settings-no-halt'))}
      {#if settings.blocksFitness !== 'icl'}<p class="notice small wide">{say(COLLAPSE_WARNING)}</p>{/if}
      <div class="row">
        {@render number('minStages', t('settings-fewest-stages'), t('settings-any'))}{@render number(
          'maxStages',
          t('settings-most-stages'),
          t('settings-any'),
        )}
      </div>
      <div class="row">
        {@render number('minGroups', t('settings-fewest-groups'), t('settings-any'))}{@render number(
          'maxGroups',
          t('settings-most-groups'),
          t('settings-any'),
        )}
      </div>
      {@render check('orderMutations', t('settings-order-mutations'))}

      <h3>{t('settings-permutation')}</h3>
      {@render choice('orderFitness', t('settings-fitness'))}
      {@render number('alternation', t('settings-alternation'))}
      {@render check('simultaneous', t('settings-simultaneous'))}

      <h3>{t('settings-both')}</h3>
      <div class="row">
        {@render number('population', t('settings-population'))}{@render number(
          'generations',
          t('settings-generations'),
        )}
      </div>
      <div class="row">
        {@render number('crossoverRate', t('settings-crossover'))}{@render number(
          'mutationRate',
          t('settings-mutation'),
        )}
      </div>

      <h3>{t('summary-table')}</h3>
      {@render choice('kernelRule', t('settings-colouring'))}
      {@render check('periods', t('settings-periods'))}
    </fieldset>
  </details>

  {#snippet footer()}
    <button {disabled} onclick={() => change(DEFAULT_SETTINGS)}>{t('settings-restore')}</button>
    <span class="grow" role="status">{say(workspace.longWait ?? '')}</span>
    <button onclick={close}>{t('done')}</button>
    <button
      class="primary"
      {disabled}
      onclick={() => {
        close();
        act('analyze');
      }}
    >
      {t('settings-analyze')}
    </button>
  {/snippet}
</Dialog>

<style>
  .pairs {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
    gap: 8px 16px;
  }
  .pairs:disabled {
    opacity: 0.6;
  }
  /* Fields stay level where one label takes two lines. */
  .pairs,
  .pairs .row {
    align-items: end;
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
