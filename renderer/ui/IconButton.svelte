<script lang="ts">
  import type { LucideProps } from '@lucide/svelte';
  import type { Component } from 'svelte';

  interface Props {
    icon: Component<LucideProps>;
    label: string;
    disabled?: boolean;
    onclick: () => void;
  }

  const { icon: Icon, label, disabled = false, onclick }: Props = $props();
</script>

<button class="quiet" aria-label={label} title={label} {disabled} {onclick}><Icon size={16} /></button>
