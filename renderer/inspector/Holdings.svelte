<script lang="ts">
  import { sum } from '../../core/math/arrays';
  import { describeContents } from '../../core/model/contents';
  import type { Id } from '../../core/model/records/table';
  import { tableMatrix } from '../../core/selection/selection';
  import { say, workspace } from '../state/workspace.svelte';

  type Lines = readonly { id: Id }[];

  /** What the cells hold where some rows and columns cross. Either is the whole table's if not given. */
  const { objects, attributes }: { objects?: Lines; attributes?: Lines } = $props();

  const { project, contents } = $derived(workspace);
  const { value } = $derived(tableMatrix(project, objects ?? project.objects, attributes ?? project.attributes).rows);
</script>

<p class="muted">
  {say(describeContents({ filled: value.length, total: sum(value), kind: contents.kind }))}
</p>

<style>
  p {
    margin-top: -12px;
  }
</style>
