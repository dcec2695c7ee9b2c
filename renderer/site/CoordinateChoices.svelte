<script lang="ts">
  import { changeCoordinates, coordinatesBy, likelyCoordinates } from '../../core/edits/records/coordinates';
  import { epsgOf } from '../../core/interpretation/site/places';
  import { recordsOf } from '../../core/model/project';
  import { parseNumber } from '../../core/model/records/cell-text';
  import { coordinatesSchema, type Coordinates } from '../../core/model/records/coordinates';
  import { byId, fieldValue, type Id } from '../../core/model/records/table';
  import { asOfToday } from '../../core/tabulation/as-analyzed';
  import { t, workspace } from '../state/workspace.svelte';
  import Choice from '../ui/Choice.svelte';
  import NumberField from '../ui/NumberField.svelte';

  const UNITS: Coordinates['unit'][] = [null, 'm', 'cm', 'km', 'ft', 'degrees'];
  const { fields, coordinates } = $derived(workspace.project);
  const epsg = $derived(epsgOf(workspace.project));
  const likely = $derived(coordinates ? null : likelyCoordinates(workspace.project));
  const numeric = $derived(fields.filter(({ id }) => holdsNumbers(id)));
  const options = $derived([
    [null, t('plan-no-field')] as const,
    ...numeric.map(({ id, label }) => [id, label] as const),
  ]);
  /** The project holds both fields or neither, so the first to be chosen waits here. */
  let chosen: { x: Id | null; y: Id | null } = $derived({ x: coordinates?.x ?? null, y: coordinates?.y ?? null });

  /** A group has no one value where its members differ, until the field is known to hold coordinates. */
  function holdsNumbers(field: Id): boolean {
    const objects = [...workspace.project.objects, ...recordsOf(workspace.project).objects];
    return objects.some((object) => parseNumber(fieldValue(object, field)) !== undefined);
  }

  /** Choosing the other axis's field swaps the two. */
  function choose(axis: 'x' | 'y', field: Id | null): void {
    const other = axis === 'x' ? 'y' : 'x';
    const next = { ...chosen, [axis]: field, [other]: field === chosen[other] ? chosen[axis] : chosen[other] };
    const [x, y] = [next.x, next.y].map((id) => byId(fields).get(id ?? 0));
    const both = x && y ? coordinatesBy(x, y) : null;
    if (both || coordinates)
      workspace.edit(changeCoordinates(both && { ...both, unit: both.unit ?? coordinates?.unit ?? null, epsg }));
    chosen = next;
  }

  /** Today's records take it, even beside a finished analysis: see `epsgOf`. */
  function changeEpsg(code: number | null): void {
    const today = asOfToday(workspace.project);
    workspace.edit(changeCoordinates(today.coordinates ? { ...today.coordinates, epsg: code } : coordinates), today);
  }
</script>

{#if numeric.length < 2 && !coordinates}
  <p class="muted">{t('plan-needs-fields')}</p>
{:else}
  {#if likely}
    <button class="primary" onclick={() => workspace.edit(changeCoordinates(coordinatesBy(...likely)))}>
      {t('plan-use-fields', { across: likely[0].label, up: likely[1].label })}
    </button>
  {/if}
  <div class="pair">
    <Choice label={t('plan-across')} value={chosen.x} {options} onchange={(field) => choose('x', field)} />
    <Choice label={t('plan-up')} value={chosen.y} {options} onchange={(field) => choose('y', field)} />
  </div>
  {#if coordinates}
    {#if workspace.analysis.choices.objectsBy !== null}<p class="muted small">{t('level-places-inherited')}</p>{/if}
    <Choice
      label={t('plan-choose-unit')}
      value={coordinates.unit}
      options={UNITS.map((unit) => [unit, t(`plan-unit-${unit ?? 'none'}`)] as const)}
      onchange={(unit) => workspace.edit(changeCoordinates({ ...coordinates, unit, epsg }))}
    />
    <NumberField
      label={t('gis-epsg')}
      title={t('gis-epsg-tip')}
      placeholder={coordinates.unit === 'degrees' ? '4326' : t('gis-epsg-none')}
      value={epsg}
      schema={coordinatesSchema.shape.epsg}
      onchange={changeEpsg}
    />
  {/if}
{/if}

<style>
  .pair {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(104px, 1fr));
    gap: 6px;
  }
  button {
    white-space: normal;
  }
</style>
