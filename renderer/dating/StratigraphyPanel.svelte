<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { remove } from '../../core/edits/edit';
  import { addContemporaries, addRelations, removeContemporaries } from '../../core/edits/knowledge/relations';
  import { brokenRelations } from '../../core/interpretation/evidence/against-order';
  import { message } from '../../core/language/message';
  import { isDeepEqual } from '../../core/math/equal';
  import { recordsOf, type Relation } from '../../core/model/project';
  import { byId, type Id } from '../../core/model/records/table';
  import { contemporariesOf, relationsAmong } from '../../core/model/relations';
  import type { Requests } from '../../electron/bridge';
  import { answer, bridge } from '../state/bridge';
  import { messages } from '../state/messages.svelte';
  import { t, workspace } from '../state/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import ItemLink from '../ui/ItemLink.svelte';
  import Losses from '../ui/Losses.svelte';
  import RelationsDialog from './RelationsDialog.svelte';

  const MOST_LISTED = 500;
  /** Any other label can still be typed in full. */
  const MOST_SUGGESTED = 2000;
  let [earlier, later] = $state(['', '']);
  let isSameTime = $state(false);
  let file: ReturnType<Requests['chooseRelations']> = $state.raw(null);

  const { project, result } = $derived(workspace);
  const objects = $derived(byId(project.objects));
  const broken = $derived(new Set(result ? brokenRelations(project, result) : []));
  const contradicted = $derived(new Set(result?.run.contradicted));
  const ruledOut = $derived(new Set(result?.run.calendar?.ruledOut.map(String)));
  const isRuledOut = ({ earlier, later }: Relation): boolean => ruledOut.has(String([earlier, later]));
  const doubt = (relation: Relation): number => (isRuledOut(relation) ? 2 : Number(contradicted.has(relation.id)));
  const relations = $derived(project.relations.toSorted((a, b) => doubt(b) - doubt(a)));
  const contemporaries = $derived(contemporariesOf(project));
  const records = $derived(recordsOf(project));
  const entered = $derived(new Set(records.relations));
  const removable = $derived(relations.filter((relation) => entered.has(relation)));
  const hasInherited = $derived(removable.length < relations.length || contemporaries.some(isInheritedSet));
  const inForce = $derived(new Set(relationsAmong(project, result?.objects ?? project.objects)));

  function isInheritedSet([member]: Id[]): boolean {
    const whole = project.contemporaries.find((set) => set.includes(member));
    return !records.contemporaries.some((set) => isDeepEqual(set, whole));
  }

  function add(event: SubmitEvent): void {
    event.preventDefault();
    const added = workspace.edit((current) =>
      isSameTime ? addContemporaries(current, [earlier, later]) : addRelations(current, [[earlier, later]]),
    );
    if (added) [earlier, later] = ['', ''];
  }

  async function importFile(): Promise<void> {
    file = await answer(bridge.chooseRelations());
  }

  function forget(ids: Id[]): void {
    workspace.edit({ label: message('stratigraphy-removal'), commands: [remove('relations', ids)] });
  }
</script>

{#snippet inherited()}<span class="muted small">{t('level-inherited')}</span>{/snippet}

{#snippet object(id: Id)}
  <ItemLink axis="objects" {id} label={objects.get(id)?.label} />
{/snippet}

<form class="row wrap" onsubmit={add}>
  <input
    type="text"
    list="object-labels"
    aria-label={t('stratigraphy-earlier-object')}
    placeholder={t('stratigraphy-one-object')}
    bind:value={earlier}
  />
  <select aria-label={t('stratigraphy-relation')} bind:value={isSameTime}>
    <option value={false}>{t('stratigraphy-is-earlier')}</option>
    <option value={true}>{t('stratigraphy-is-same-time')}</option>
  </select>
  <input
    type="text"
    list="object-labels"
    aria-label={t('stratigraphy-later-object')}
    placeholder={t('stratigraphy-other-object')}
    bind:value={later}
  />
  <button disabled={!earlier.trim() || !later.trim()}>{t('stratigraphy-add')}</button>
  <span class="grow"></span>
  <button type="button" onclick={() => messages.attempt(importFile)}>{t('stratigraphy-import')}</button>
  <datalist id="object-labels">
    {#each project.objects.slice(0, MOST_SUGGESTED) as { id, label } (id)}<option value={label}></option>{/each}
  </datalist>
</form>

{#if hasInherited}<p class="muted">{t('level-relations-inherited')}</p>{/if}
<Losses about={({ code }) => code === 'relations' || code === 'contemporaries'} />

{#if relations.length > 0}
  <div class="stack">
    <div class="row">
      <h3 class="grow">{t('stratigraphy-count', { count: relations.length })}</h3>
      {#if removable.length > 0}<button class="link" onclick={() => forget(removable.map(({ id }) => id))}>
          {t(removable.length < relations.length ? 'level-remove-entered' : 'stratigraphy-remove-all')}
        </button>{/if}
    </div>
    <table class="list" aria-label={t('stratigraphy-relations')}>
      <thead>
        <tr>
          <th>{t('stratigraphy-earlier')}</th><th>{t('stratigraphy-later')}</th><th>
            {t('stratigraphy-in-result')}
          </th><th><span class="unseen">{t('stratigraphy-actions')}</span></th>
        </tr>
      </thead>
      <tbody>
        {#each relations.slice(0, MOST_LISTED) as relation (relation.id)}
          <tr>
            <td>{@render object(relation.earlier)}</td>
            <td>{@render object(relation.later)}</td>
            <td>
              {#if isRuledOut(relation)}<b>{t('stratigraphy-ruled-out')}</b>
              {:else if broken.has(relation)}<b>{t('stratigraphy-broken')}</b>
              {:else if contradicted.has(relation.id)}<b>{t('stratigraphy-contradicted')}</b>
              {:else if !inForce.has(relation)}<span class="muted">{t('stratigraphy-not-in-force')}</span>
              {:else}<span class="muted">
                  {result ? t('stratigraphy-obeyed') : t('stratigraphy-not-analyzed')}
                </span>{/if}
            </td>
            <td class="number">
              {#if entered.has(relation)}<IconButton
                  icon={Trash}
                  label={t('stratigraphy-remove')}
                  onclick={() => forget([relation.id])}
                />{:else}{@render inherited()}{/if}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
    {#if relations.length > MOST_LISTED}<p class="muted">
        {t('stratigraphy-more', { count: relations.length - MOST_LISTED })}
      </p>{/if}
  </div>
{:else if contemporaries.length === 0}
  <p class="muted">{t('stratigraphy-none')}</p>
{/if}

{#if contemporaries.length > 0}
  <div class="stack">
    <h3>{t('stratigraphy-same-time')}</h3>
    <ul aria-label={t('stratigraphy-contemporaries')}>
      {#each contemporaries.slice(0, MOST_LISTED) as set (set[0])}
        <li class="row wrap">
          {#each set as id, at (id)}{at > 0 ? '=' : ''}{@render object(id)}{/each}
          {#if isInheritedSet(set)}{@render inherited()}{:else}<IconButton
              icon={Trash}
              label={t('stratigraphy-remove-set')}
              onclick={() => workspace.edit(removeContemporaries(project, set[0]))}
            />{/if}
        </li>
      {/each}
    </ul>
  </div>
{/if}

{#if file}<RelationsDialog {...file} onclose={() => (file = null)} />{/if}

<style>
  table.list td {
    height: 28px;
    padding-block: 0;
    vertical-align: middle;
  }
  b {
    color: var(--warning);
  }
</style>
