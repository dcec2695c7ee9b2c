<script lang="ts">
  import { heedFinds, type Find } from '../../core/edits/choices/ignoring';
  import { copyTypology, mergeByCategory, takeBack } from '../../core/edits/choices/typology';
  import { decisionsOfKind, type DecisionOf } from '../../core/interpretation/decisions';
  import { joined, listed, message, quoted, type Phrase } from '../../core/language/message';
  import { type Analysis } from '../../core/model/choices/analysis';
  import { analysisName } from '../../core/model/project';
  import { lineage } from '../../core/tabulation/as-analyzed';
  import { answer, bridge } from '../state/bridge';
  import { exporting } from '../state/exporting.svelte';
  import { messages } from '../state/messages.svelte';
  import { selection } from '../state/selection.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Menu from '../ui/Menu.svelte';
  import CommandButtons from './CommandButtons.svelte';
  import { reading } from './commands';
  import DecisionList, { type Entry } from './DecisionList.svelte';

  const { project, analysis } = $derived(workspace);
  const others = $derived(project.analyses.filter(({ id }) => id !== analysis.id));

  function entryOf({ subject, label, reason }: DecisionOf<'merge' | 'variant'>, detail: Phrase): Entry {
    const select = (): void => selection.pickLine('attributes', subject);
    return { label, detail, reason, select, takeBack: (now) => takeBack(now, [subject]) };
  }

  /** It may lie in a group's row, or in the column of a merge or a variant. */
  function selectFind(find: Find): void {
    const rows = [...(project.derivation?.ignored ?? [])];
    const cells = rows.flatMap(([object, row]) => Array.from(row.keys(), (attribute): Find => [object, attribute]));
    const holds = (cell: Find): boolean => cell.every((id, side) => lineage(project, id).has(find[side]));
    selection.pick(...(cells.find(holds) ?? find));
  }

  const merges = $derived(
    decisionsOfKind(project, 'merge').map((merge) => entryOf(merge, listed(merge.members.map(quoted)))),
  );
  const variants = $derived(
    decisionsOfKind(project, 'variant').map((variant) =>
      entryOf(
        variant,
        variant.objects.length > 0
          ? message('typology-variant-of', { label: quoted(variant.of), objects: listed(variant.objects) })
          : quoted(variant.of),
      ),
    ),
  );
  const ignored = $derived(
    decisionsOfKind(project, 'ignored').map(({ subject, label, reason }): Entry => ({
      label,
      reason,
      select: () => selectFind(subject),
      takeBack: (now) => heedFinds(now, [subject]),
    })),
  );
  const hasTypology = $derived(merges.length + variants.length > 0);
  const count = $derived(merges.length + variants.length + ignored.length);

  async function write(): Promise<void> {
    const exported = await exporting.run(() => answer(bridge.exportTypology()));
    if (!exported) return;
    const { fileName: file, warnings } = exported;
    messages.show(warnings.length > 0 ? 'warning' : 'done', joined([message('chart-exported', { file }), ...warnings]));
  }

  function copyTo({ id, name }: Analysis): void {
    if (workspace.edit((now) => copyTypology(now, id)))
      messages.show('done', message('typology-copied', { name: analysisName(workspace.project, { name }) }));
  }
</script>

{#if count > 0 || workspace.result}
  <details>
    <summary>
      {count > 0 ? t('bracketed', { text: message('typology-decisions'), aside: count }) : t('typology-decisions')}
    </summary>
    <div class="stack">
      {#if count === 0}<p class="muted small">{t('typology-none')}</p>{/if}
      <DecisionList heading={t('typology-merges')} entries={merges} />
      <DecisionList heading={t('typology-variants')} entries={variants} />
      <DecisionList heading={t('ignore-heading')} entries={ignored} />
      <button
        title={t('typology-by-category-tip')}
        disabled={analysis.finished !== null}
        onclick={() => workspace.edit(mergeByCategory)}
      >
        {t('typology-by-category')}
      </button>
      <CommandButtons commands={[reading()]} />
      <button onclick={() => messages.attempt(write)}>{t('typology-write')}</button>
      {#if hasTypology && others.length > 0}
        <Menu
          label={t('typology-copy')}
          title={t('typology-copy-tip')}
          options={others.map((other) => [other, say(analysisName(workspace.project, other))] as const)}
          onchoose={copyTo}
        />
      {/if}
    </div>
  </details>
{/if}

<style>
  .stack {
    margin-top: 8px;
  }
</style>
