<script lang="ts">
  import type { Axis, Id } from '../../core/model/records/table';
  import { selection } from '../state/selection.svelte';

  /** The label of an object or attribute, which selects it. */
  const { axis, id, label, title }: { axis: Axis; id: Id; label: string | undefined; title?: string } = $props();
</script>

<button class="link" {title} onclick={() => selection.pickLine(axis, id)}>{label}</button>
