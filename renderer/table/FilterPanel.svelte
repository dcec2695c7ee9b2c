<script lang="ts">
  import { changeFilter } from '../../core/edits/analyses/analysis';
  import { measureColumns } from '../../core/interpretation/measure';
  import { amount } from '../../core/language/message';
  import { filterSchema, type Condition, type Filter } from '../../core/model/choices/scope';
  import { fieldTally } from '../../core/model/records/kinds';
  import { AXES, byId, type Axis, type Id } from '../../core/model/records/table';
  import { REASON_WORDS } from '../../core/selection/selection';
  import { nameOfColumn } from '../../core/tabulation/losses';
  import TableChoices from '../records/TableChoices.svelte';
  import { rememberedSelection, rememberedSparseness } from '../state/consequences';
  import { say, t, workspace } from '../state/workspace.svelte';
  import ItemLink from '../ui/ItemLink.svelte';
  import Menu from '../ui/Menu.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import FieldCondition from './FieldCondition.svelte';
  import PassiveCondition from './PassiveCondition.svelte';

  const MOST_LISTED = 200;
  const { project, contents } = $derived(workspace);
  const chosen = $derived(rememberedSelection(project));
  const { singletons, samples } = $derived(rememberedSparseness(project));
  const { filter, finished } = $derived(workspace.analysis);
  const unfiltered = $derived(project.fields.filter((field) => filter.fields.every(({ id }) => id !== field.id)));
  const aside = $derived.by(() => {
    const labels = byId([...project.objects, ...project.attributes]);
    return AXES.flatMap((axis) =>
      chosen.setAside[axis].map((line) => ({ ...line, axis, label: labels.get(line.id)?.label })),
    );
  });

  const leastLabel = $derived.by(() => {
    if (!project.findList) return t(contents.kind === 'amounts' ? 'table-least-sum' : 'table-least-pieces');
    const names = measureColumns(project).map((id) => nameOfColumn(project, id));
    return names.length > 0 ? t('choose-least-measure', { measure: names.join(' + ') }) : t('choose-least-lines');
  });

  function takingPart(side: Axis): string {
    const text = t('table-analyzed', { side, part: chosen[side].length, count: project[side].length });
    const count = chosen.setAside[side].filter(({ reason }) => reason === 'passive').length;
    return count > 0 ? t('bracketed', { text, aside: t('passive-count', { count }) }) : text;
  }

  function change(changes: Partial<Filter>): void {
    workspace.edit(changeFilter(project, changes, workspace.words));
  }

  function filterOn(id: Id): void {
    change({ fields: [...filter.fields, { id, values: fieldTally(project.objects, id).map(([value]) => value) }] });
  }

  /** `null` ends the condition. */
  function withValues(conditions: Condition[], id: Id, values: string[] | null): Condition[] {
    return conditions.flatMap((other) => (other.id !== id ? other : values ? { id, values } : []));
  }

  function makeOthersPassive({ id, values: kept }: Condition): void {
    const isKept = new Set(kept);
    const others = fieldTally(project.objects, id).flatMap(([value]) => (isKept.has(value) ? [] : value));
    const values = [...new Set([...(byId(filter.passive).get(id)?.values ?? []), ...others])];
    change({
      fields: withValues(filter.fields, id, null),
      passive: [...withValues(filter.passive, id, null), { id, values }],
    });
  }
</script>

<div class="stack">
  <h3>{t('table-in-analysis')}</h3>
  <p data-testid="analyzed">
    {takingPart('objects')}<br />
    {takingPart('attributes')}
  </p>
  <fieldset class="stack" disabled={finished !== null}>
    <TableChoices />
    {#each filter.fields as condition (condition.id)}
      <FieldCondition
        {condition}
        onchange={(values) => change({ fields: withValues(filter.fields, condition.id, values) })}
        onpassive={() => makeOthersPassive(condition)}
      />
    {/each}
    {#each filter.passive as condition (condition.id)}
      <PassiveCondition
        {condition}
        onchange={(values) => change({ passive: withValues(filter.passive, condition.id, values) })}
      />
    {/each}
    {#if unfiltered.length > 0}
      <Menu
        label={t(filter.fields.length > 0 ? 'table-filter-another' : 'table-filter-first')}
        options={unfiltered.map(({ id, label }) => [id, label])}
        onchoose={filterOn}
      />
    {/if}
    <NumberField
      label={t('table-least-per-object')}
      title={t('table-least-tip')}
      value={filter.minPerObject}
      schema={filterSchema.shape.minPerObject}
      onchange={(minPerObject) => change({ minPerObject })}
    />
    <NumberField
      label={t('table-least-per-attribute')}
      title={t('table-least-tip')}
      value={filter.minPerAttribute}
      schema={filterSchema.shape.minPerAttribute}
      onchange={(minPerAttribute) => change({ minPerAttribute })}
    />
    {#if singletons > 0 && filter.minPerAttribute === 1}
      <p class="muted small">
        {t('table-singletons', { count: singletons })}
        <button class="link" onclick={() => change({ minPerAttribute: 2 })}>
          {t('table-singletons-aside', { count: singletons })}
        </button>
      </p>
    {/if}
    {#if contents.kind !== 'marks' || filter.minCount !== null}
      <NumberField
        label={leastLabel}
        title={t('table-least-pieces-tip')}
        placeholder={t('table-no-limit')}
        value={filter.minCount}
        schema={filterSchema.shape.minCount}
        onchange={(minCount) => change({ minCount })}
      />
      {#if chosen.objects.length > 0}
        <p class="muted small">
          {t('table-sample-sizes', { least: amount(samples.least), median: amount(samples.median) })}
        </p>
      {/if}
    {/if}
  </fieldset>
  {#if aside.length > 0}
    <details>
      <summary>{t('bracketed', { text: t('table-set-aside'), aside: aside.length })}</summary>
      <ul class="scrolling small" aria-label={t('table-set-aside')}>
        {#each aside.slice(0, MOST_LISTED) as { id, axis, label, reason } (id)}
          <li>
            <ItemLink {axis} {id} {label} />
            <span class="muted">{say(REASON_WORDS[reason])}</span>
          </li>
        {/each}
        {#if aside.length > MOST_LISTED}<li class="muted">
            {t('ui-and-more', { count: aside.length - MOST_LISTED })}
          </li>{/if}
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
