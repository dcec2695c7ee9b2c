<script lang="ts">
  import { pinObjects } from '../../core/edits/analyses/analysis';
  import { setField } from '../../core/edits/records/fields';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { fieldValue, type TableObject } from '../../core/model/records/table';
  import { t, workspace } from '../state/workspace.svelte';
  import LineChoices from '../typology/LineChoices.svelte';
  import Choice from '../ui/Choice.svelte';
  import TextField from '../ui/TextField.svelte';
  import { sharedValue } from '../ui/shared-value';
  import Holdings from './Holdings.svelte';
  import LineActions from './LineActions.svelte';
  import Placement from './Placement.svelte';

  const { objects, result }: { objects: TableObject[]; result: Interpretation | null } = $props();
  const row = $derived(result && objects.length === 1 ? result.objects.indexOf(objects[0]) : -1);
  const ids = $derived(objects.map(({ id }) => id));
  const pins = $derived(ids.map((id) => workspace.analysis.pins[id] ?? null));
</script>

<h2>{objects.length === 1 ? objects[0].label : t('items-counted', { side: 'objects', count: objects.length })}</h2>
<Holdings {objects} attributes={result?.attributes} />
<LineChoices axis="objects" lines={objects} />
{#if result && row >= 0}<Placement {result} {row} />{/if}
{#if workspace.result}
  <Choice
    label={t('inspector-pin')}
    value={pins.every((pin) => pin === pins[0]) ? pins[0] : undefined}
    options={[[null, t('inspector-not-pinned')], ...workspace.result.stages.map(({ id, name }) => [id, name] as const)]}
    onchange={(stage) => workspace.edit((project) => pinObjects(project, ids, stage ?? null))}
  />
{/if}
<LineActions axis="objects" lines={objects} structural={!result} />
{#if workspace.project.fields.length > 0}
  <div class="stack">
    <h3>{t('table-fields')}</h3>
    {#each workspace.project.fields as field (field.id)}
      <TextField
        label={field.label}
        {...sharedValue(objects.map((object) => fieldValue(object, field.id)))}
        onchange={(text) => workspace.edit(setField(objects, field.id, text))}
      />
    {/each}
  </div>
{/if}
