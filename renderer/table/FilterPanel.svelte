<script lang="ts">
  import { changeFilter } from '../../core/edits/analyses/analysis';
  import { filterSchema, type Filter } from '../../core/model/choices/scope';
  import { fieldTally } from '../../core/model/records/kinds';
  import { AXES, byId, type Id } from '../../core/model/records/table';
  import { REASON_WORDS } from '../../core/selection/selection';
  import { counted, formatAmount, formatCount } from '../../core/wording';
  import { rememberedSelection, rememberedSparseness } from '../state/consequences';
  import { say, workspace } from '../state/workspace.svelte';
  import ItemLink from '../ui/ItemLink.svelte';
  import Menu from '../ui/Menu.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import FieldCondition from './FieldCondition.svelte';

  const MOST_LISTED = 200;
  const { project, contents } = $derived(workspace);
  const chosen = $derived(rememberedSelection(project));
  const { singletons, samples } = $derived(rememberedSparseness(project));
  const { filter } = $derived(workspace.analysis);
  const unfiltered = $derived(project.fields.filter((field) => filter.fields.every(({ id }) => id !== field.id)));
  const aside = $derived.by(() => {
    const labels = byId([...project.objects, ...project.attributes]);
    return AXES.flatMap((axis) =>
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
    if (values) change({ fields: filter.fields.map((other) => (other.id === id ? { id, values } : other)) });
    else change({ fields: filter.fields.filter((other) => other.id !== id) });
  }
</script>

<div class="stack">
  <h3>In the analysis</h3>
  <p data-testid="analyzed">
    {formatCount(chosen.objects.length)} of {formatCount(project.objects.length)}
    {project.nouns.objects.many}<br />
    {formatCount(chosen.attributes.length)} of {formatCount(project.attributes.length)}
    {project.nouns.attributes.many}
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
    label={say('Fewest attributes in an object')}
    title="Those with fewer are set aside. Many studies ask for 2."
    value={filter.minPerObject}
    schema={filterSchema.shape.minPerObject}
    onchange={(minPerObject) => change({ minPerObject })}
  />
  <NumberField
    label={say('Fewest objects with an attribute')}
    title="Those with fewer are set aside. Many studies ask for 2."
    value={filter.minPerAttribute}
    schema={filterSchema.shape.minPerAttribute}
    onchange={(minPerAttribute) => change({ minPerAttribute })}
  />
  {#if singletons > 0 && filter.minPerAttribute === 1}
    <p class="muted small">
      {say(`${counted(singletons, 'attribute occurs', 'attributes occur')} only once, and so cannot link objects.`)}
      <button class="link" onclick={() => change({ minPerAttribute: 2 })}>
        Set {singletons === 1 ? 'it' : 'them'} aside
      </button>
    </p>
  {/if}
  {#if contents.kind !== 'marks' || filter.minCount !== null}
    <NumberField
      label={contents.kind === 'amounts' ? say('Least sum of an object') : say('Fewest pieces in an object')}
      title="The proportions of a small sample are mostly chance."
      placeholder="No limit"
      value={filter.minCount}
      schema={filterSchema.shape.minCount}
      onchange={(minCount) => change({ minCount })}
    />
    {#if chosen.objects.length > 0}
      <p class="muted small">
        The smallest has {formatAmount(samples.least)}, and the median is {formatAmount(samples.median)}.
      </p>
    {/if}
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
