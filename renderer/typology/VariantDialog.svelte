<script lang="ts">
  import { splitVariant } from '../../core/edits/choices/typology';
  import { unusedLabel } from '../../core/model/records/cell-text';
  import { labelSet, type Id } from '../../core/model/records/table';
  import { selection } from '../state/selection.svelte';
  import { t, workspace } from '../state/workspace.svelte';
  import Choice from '../ui/Choice.svelte';
  import ChoiceForm from './ChoiceForm.svelte';
  import { labelOf, listedLabels } from './labels';
  import NameField from './NameField.svelte';

  const { attribute, objects }: { attribute: Id; objects: Id[] } = $props();

  const { project } = $derived(workspace);
  const { variants } = $derived(workspace.analysis.choices);
  const source = $derived(variants.find(({ id }) => id === attribute)?.of ?? attribute);
  /** The finds of a variant can also go back to their attribute. */
  const others = $derived(
    [source, ...variants.flatMap(({ id, of }) => (of === source ? [id] : []))]
      .filter((id) => id !== attribute)
      .map((id) => labelOf(project, id)),
  );
  const proposed = $derived(
    unusedLabel(
      workspace.outputWords.t('typology-variant-name', { label: labelOf(project, source) }),
      labelSet([...project.attributes, ...variants]),
    ),
  );
  let existing: string | null = $state(null);
  let typed: string | null = $state(null);

  function move(reason: string): boolean {
    const name = existing ?? typed ?? proposed;
    if (!workspace.edit((current) => splitVariant(current, attribute, objects, name, reason))) return false;
    const target = variants.find((variant) => variant.of === source && variant.objects.includes(objects[0]));
    selection.pickLine('attributes', target?.id ?? source);
    return true;
  }
</script>

<ChoiceForm title={t('typology-move-title')} action={t('typology-move-apply')} onapply={move}>
  <p>{t('typology-move-about', { label: labelOf(project, attribute), objects: listedLabels(project, objects) })}</p>
  {#if others.length > 0}
    <Choice
      label={t('typology-variant')}
      value={existing}
      options={[[null, t('typology-new-variant')], ...others.map((label) => [label, label] as const)]}
      onchange={(label) => (existing = label)}
    />
  {/if}
  {#if existing === null}<NameField bind:typed {proposed} />{/if}
</ChoiceForm>
