<script lang="ts">
  interface Props {
    label: string;
    checked: boolean;
    title?: string;
    onchange: (checked: boolean) => void;
  }

  const { label, checked, title, onchange }: Props = $props();
</script>

<label class="row" {title}><input type="checkbox" bind:checked={() => checked, onchange} /> {label}</label>
