<script lang="ts">
  import { REASON_WORDS, type Selection } from '../../core/analysis/1-input/selection';
  import { set } from '../../core/edits/edit';
  import { fieldTally } from '../../core/edits/fields';
  import { filterSchema, type Filter } from '../../core/model/project';
  import { byId, type Id } from '../../core/model/table';
  import { formatCount } from '../../core/wording';
  import { workspace } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';
  import Choice from '../ui/Choice.svelte';
  import ItemLink from '../ui/ItemLink.svelte';
  import NumberField from '../ui/NumberField.svelte';

  const { chosen }: { chosen: Selection } = $props();

  const MOST_LISTED = 200;
  const { project } = $derived(workspace);
  const { filter } = $derived(project);
  const aside = $derived.by(() => {
    const labels = byId([...project.objects, ...project.attributes]);
    return (['objects', 'attributes'] as const).flatMap((axis) =>
      chosen.setAside[axis].map((line) => ({ ...line, axis, label: labels.get(line.id)?.label })),
    );
  });

  function change(changes: Partial<Filter>): void {
    workspace.edit({ label: 'Change what is analyzed', commands: [set({ filter: { ...filter, ...changes } })] });
  }

  function chooseField(id: Id | null): void {
    change({ field: id === null ? null : { id, values: fieldTally(project.objects, id).map(([value]) => value) } });
  }
</script>

<div class="stack">
  <h3>In the analysis</h3>
  <p data-testid="analyzed">
    {formatCount(chosen.objects.length)} of {formatCount(project.objects.length)} objects<br />
    {formatCount(chosen.attributes.length)} of {formatCount(project.attributes.length)} attributes
  </p>
  <NumberField
    label="Fewest finds in an object"
    title="The custom is 2. It is applied again until nothing more drops out."
    value={filter.minPerObject}
    schema={filterSchema.shape.minPerObject}
    onchange={(minPerObject) => change({ minPerObject })}
  />
  <NumberField
    label="Fewest finds of an attribute"
    title="The custom is 2. It is applied again until nothing more drops out."
    value={filter.minPerAttribute}
    schema={filterSchema.shape.minPerAttribute}
    onchange={(minPerAttribute) => change({ minPerAttribute })}
  />
  {#if project.fields.length > 0}
    <Choice
      label="Only some objects, by field"
      value={filter.field?.id ?? null}
      options={[[null, 'All objects'], ...project.fields.map(({ id, label }) => [id, label] as const)]}
      onchange={chooseField}
    />
  {/if}
  {#if filter.field}
    {@const { id, values } = filter.field}
    <div class="scrolling">
      {#each fieldTally(project.objects, id).slice(0, MOST_LISTED) as [value, count] (value)}
        <Check
          label="{value || 'Blank'} ({count})"
          checked={values.includes(value)}
          onchange={(kept) =>
            change({ field: { id, values: kept ? [...values, value] : values.filter((other) => other !== value) } })}
        />
      {/each}
    </div>
  {/if}
  {#if aside.length > 0}
    <details>
      <summary>Set aside ({formatCount(aside.length)})</summary>
      <ul class="scrolling small" aria-label="Set aside">
        {#each aside.slice(0, MOST_LISTED) as { id, axis, label, reason } (id)}
          <li>
            <ItemLink {axis} {id} {label} />
            <span class="muted">{REASON_WORDS[reason]}</span>
          </li>
        {/each}
        {#if aside.length > MOST_LISTED}<li class="muted">and {formatCount(aside.length - MOST_LISTED)} more</li>{/if}
      </ul>
    </details>
  {/if}
</div>

<style>
  .scrolling {
    max-height: 180px;
    padding: 3px;
    overflow: auto;
  }
</style>
