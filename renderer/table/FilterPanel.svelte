<script lang="ts">
  import { REASON_WORDS, type Selection } from '../../core/analysis/1-input/selection';
  import { changeFilter } from '../../core/edits/analysis';
  import { fieldTally } from '../../core/edits/fields';
  import { filterSchema, type Filter } from '../../core/model/scope';
  import { byId, type Id } from '../../core/model/table';
  import { formatCount } from '../../core/wording';
  import { workspace } from '../state/workspace.svelte';
  import ItemLink from '../ui/ItemLink.svelte';
  import Menu from '../ui/Menu.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import FieldCondition from './FieldCondition.svelte';

  const { chosen }: { chosen: Selection } = $props();

  const MOST_LISTED = 200;
  const { project } = $derived(workspace);
  const { filter } = $derived(workspace.analysis);
  const unfiltered = $derived(project.fields.filter((field) => filter.fields.every(({ id }) => id !== field.id)));
  const aside = $derived.by(() => {
    const labels = byId([...project.objects, ...project.attributes]);
    return (['objects', 'attributes'] as const).flatMap((axis) =>
      chosen.setAside[axis].map((line) => ({ ...line, axis, label: labels.get(line.id)?.label })),
    );
  });

  function change(changes: Partial<Filter>): void {
    workspace.edit(changeFilter(project, changes));
  }

  function filterOn(id: Id): void {
    change({ fields: [...filter.fields, { id, values: fieldTally(project.objects, id).map(([value]) => value) }] });
  }

  function keep(id: Id, values: string[] | null): void {
    change({ fields: filter.fields.flatMap((other) => (other.id !== id ? other : values ? { id, values } : [])) });
  }
</script>

<div class="stack">
  <h3>In the analysis</h3>
  <p data-testid="analyzed">
    {formatCount(chosen.objects.length)} of {formatCount(project.objects.length)} objects<br />
    {formatCount(chosen.attributes.length)} of {formatCount(project.attributes.length)} attributes
  </p>
  {#each filter.fields as condition (condition.id)}
    <FieldCondition {condition} onchange={(values) => keep(condition.id, values)} />
  {/each}
  {#if unfiltered.length > 0}
    <Menu
      label="Filter on {filter.fields.length > 0 ? 'another' : 'a'} field"
      options={unfiltered.map(({ id, label }) => [id, label])}
      onchoose={filterOn}
    />
  {/if}
  <NumberField
    label="Fewest types in an object"
    title="The custom is 2. It is applied again until nothing more drops out."
    value={filter.minPerObject}
    schema={filterSchema.shape.minPerObject}
    onchange={(minPerObject) => change({ minPerObject })}
  />
  <NumberField
    label="Fewest objects with a type"
    title="The custom is 2. It is applied again until nothing more drops out."
    value={filter.minPerAttribute}
    schema={filterSchema.shape.minPerAttribute}
    onchange={(minPerAttribute) => change({ minPerAttribute })}
  />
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
