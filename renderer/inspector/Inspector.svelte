<script lang="ts">
  import type { Snippet } from 'svelte';
  import { stagesOfBothLevels } from '../../core/interpretation/stage-levels';
  import Annotate from '../annotations/Annotate.svelte';
  import type { TableEditing } from '../grid/editing.svelte';
  import { selection } from '../state/selection.svelte';
  import { t, workspace } from '../state/workspace.svelte';
  import Side from '../ui/Side.svelte';
  import AttributeInspector from './AttributeInspector.svelte';
  import CellInspector from './CellInspector.svelte';
  import FieldCellInspector from './FieldCellInspector.svelte';
  import FieldInspector from './FieldInspector.svelte';
  import ObjectInspector from './ObjectInspector.svelte';
  import StageInspector from './StageInspector.svelte';
  import StrandInspector from './StrandInspector.svelte';

  /** `editing` is given beside the table, `children` is shown while nothing is selected, and `footer` always. */
  const { editing, children, footer }: { editing?: TableEditing; children: Snippet; footer?: Snippet } = $props();

  function selected<T extends { id: number }>(items: readonly T[], ids: number[]): T[] {
    const wanted = new Set(ids);
    return items.filter(({ id }) => wanted.has(id));
  }

  const objects = $derived(selected(workspace.project.objects, selection.current.objects));
  const attributes = $derived(selected(workspace.project.attributes, selection.current.attributes));
  const fields = $derived(editing ? selected(workspace.project.fields, selection.current.fields) : []);
  const result = $derived(editing ? null : workspace.result);
  const stage = $derived(result && stagesOfBothLevels(result).find(({ id }) => id === selection.current.stage));
  const strand = $derived(result?.strands.find(({ id }) => id === selection.current.strand));
  const showsOneAttribute = $derived(attributes.length === 1 && objects.length === 0 && !stage && !strand);
</script>

<!-- A drawing that is dropped here is for `data-attribute`. -->
<div data-attribute={showsOneAttribute ? attributes[0].id : undefined} style:display="contents">
  <Side label={t('inspector-title')} right>
    {#if result && stage}
      <StageInspector {result} {stage} />
    {:else if result && strand}
      <StrandInspector {result} {strand} />
    {:else if objects.length > 0 && attributes.length > 0}
      <CellInspector {objects} {attributes} {editing} />
    {:else if editing && objects.length > 0 && fields.length > 0}
      <FieldCellInspector {objects} {fields} {editing} />
    {:else if objects.length > 0}
      <ObjectInspector {objects} {result} />
    {:else if attributes.length > 0}
      <AttributeInspector {attributes} {result} />
    {:else if fields.length > 0}
      <FieldInspector {fields} />
    {:else}
      {@render children()}
    {/if}
    {#if result}<Annotate {result} />{/if}
    {@render footer?.()}
  </Side>
</div>
