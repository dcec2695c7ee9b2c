<script lang="ts">
  import { pinObjects } from '../../core/edits/analyses/analysis';
  import { setField } from '../../core/edits/records/fields';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { byId, fieldValue, type TableObject } from '../../core/model/records/table';
  import ObjectSamples from '../dates/ObjectSamples.svelte';
  import WhyThisDate from '../dates/WhyThisDate.svelte';
  import Absent from '../placed/Absent.svelte';
  import { rememberedSelection } from '../state/consequences';
  import { t, workspace } from '../state/workspace.svelte';
  import LineChoices from '../typology/LineChoices.svelte';
  import Choice from '../ui/Choice.svelte';
  import RecordControls from '../ui/RecordControls.svelte';
  import TextField from '../ui/TextField.svelte';
  import { sharedValue } from '../ui/shared-value';
  import Holdings from './Holdings.svelte';
  import LineActions from './LineActions.svelte';
  import PlaceInOrder from './PlaceInOrder.svelte';
  import Placement from './Placement.svelte';

  const { objects, result }: { objects: TableObject[]; result: Interpretation | null } = $props();
  const ids = $derived(objects.map(({ id }) => id));
  const row = $derived(ids.length === 1 ? (workspace.result?.objects.findIndex(({ id }) => id === ids[0]) ?? -1) : -1);
  /** A pin holds an object in the next run, so it means nothing for one that takes no part. */
  const pinnable = $derived.by(() => {
    const aside = byId(rememberedSelection(workspace.project).setAside.objects);
    return workspace.analysis.finished ? [] : ids.filter((id) => !aside.has(id));
  });
  const pins = $derived(pinnable.map((id) => workspace.analysis.pins[id] ?? null));
</script>

<h2>{objects.length === 1 ? objects[0].label : t('items-counted', { side: 'objects', count: objects.length })}</h2>
<Holdings {objects} attributes={result?.attributes} />
<LineChoices axis="objects" lines={objects} />
{#if result && row >= 0}
  <Placement {result} {row} />
{:else if workspace.result && row >= 0}
  <p data-testid="placement"><PlaceInOrder result={workspace.result} {row} /></p>
{:else if workspace.result && ids.length === 1}
  <Absent result={workspace.result} axis="objects" id={ids[0]} />
{/if}
{#if workspace.result && ids.length === 1 && !(result && row >= 0)}<WhyThisDate
    result={workspace.result}
    object={objects[0]}
  />{/if}
{#if ids.length === 1}<ObjectSamples object={ids[0]} />{/if}
{#if workspace.result && pinnable.length > 0}
  <Choice
    label={t('inspector-pin')}
    value={pins.every((pin) => pin === pins[0]) ? pins[0] : undefined}
    options={[[null, t('inspector-not-pinned')], ...workspace.result.stages.map(({ id, name }) => [id, name] as const)]}
    onchange={(stage) => workspace.edit((project) => pinObjects(project, pinnable, stage ?? null))}
  />
{/if}
<LineActions axis="objects" lines={objects} structural={!result} />
{#if workspace.project.fields.length > 0}
  <RecordControls>
    <h3>{t('table-fields')}</h3>
    {#each workspace.project.fields as field (field.id)}
      <TextField
        label={field.label}
        {...sharedValue(objects.map((object) => fieldValue(object, field.id)))}
        onchange={(text) => workspace.edit(setField(objects, field.id, text))}
      />
    {/each}
  </RecordControls>
{/if}
