<script lang="ts">
  import { onDestroy } from 'svelte';
  import { asking } from './asking.svelte';
  import MergeDialog from './MergeDialog.svelte';
  import TypologyFileDialog from './TypologyFileDialog.svelte';
  import VariantDialog from './VariantDialog.svelte';

  const { question } = $derived(asking);

  // A question must not outlive its project.
  onDestroy(asking.close);
</script>

{#if question?.about === 'merge'}
  <MergeDialog attributes={question.attributes} />
{:else if question?.about === 'variant'}
  <VariantDialog attribute={question.attribute} objects={question.objects} />
{:else if question}
  <TypologyFileDialog {...question.file} />
{/if}
