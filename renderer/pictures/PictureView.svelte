<script lang="ts">
  import { dataUrlOf, type Image } from '../../core/model/records/pictures';

  const { image, alt, height }: { image: Image; alt: string; height: number } = $props();
</script>

<img src={dataUrlOf(image)} {alt} style:height="{height}px" loading="lazy" draggable="false" />

<style>
  /* On white in either theme, since drawings are made for paper. */
  img {
    display: block;
    flex: none;
    box-sizing: border-box;
    width: 100%;
    padding: 6px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: #fff;
    object-fit: contain;
  }
</style>
