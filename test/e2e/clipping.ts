/** Runs in the page. Answers with the texts that are cut off, or that make a panel scroll sideways. */
export function clippedTexts() {
  const pen = document.createElement('canvas').getContext('2d');
  const scope = document.querySelector('dialog[open]') ?? document.body;
  const isShown = (element) => element.checkVisibility({ opacityProperty: true }) && element.clientWidth > 2;
  // Charts and the table scroll on purpose, and so does the preview of a file.
  const isDrawing = (element) =>
    element.closest('svg, [role=grid]') || element.matches('.sheet, :has(canvas, svg[role=img])');

  function isTooNarrowFor(control, text) {
    const style = getComputedStyle(control);
    pen.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
    const arrow = control.matches('select') && style.appearance !== 'none' ? 18 : 0;
    const room = control.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight) - arrow;
    return pen.measureText(text).width > room + 1;
  }

  return [...scope.querySelectorAll('*')]
    .filter((element) => isShown(element) && !isDrawing(element))
    .flatMap((element) => {
      if (element.matches('select, input')) {
        const text = element.selectedOptions?.[0]?.text ?? element.placeholder ?? '';
        return isTooNarrowFor(element, text) ? [text] : [];
      }
      const isCut = element.scrollWidth > element.clientWidth + 1 && element.textContent.trim() !== '';
      return isCut ? [`${element.localName}.${element.classList[0]}: ${element.textContent.trim().slice(0, 60)}`] : [];
    });
}
