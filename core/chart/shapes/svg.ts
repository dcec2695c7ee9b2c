import { dataUrlOf } from '../../model/records/pictures';
import { BASELINE, INK, WHITE, type Paint, type Scene, type Shape } from './scene';

export const POINTS_PER_MM = 72 / 25.4;
/** Arial and Helvetica are narrower than Noto Sans, so labels still fit where it is not installed. */
const FONT_FAMILY = "'Noto Sans', 'Noto Sans SC', Arial, Helvetica, sans-serif";

/** For XML and HTML. Characters that XML forbids are dropped. */
export function escapeMarkup(content: string): string {
  const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
  return content
    .replace(/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '')
    .replace(/[&<>"']/g, (character) => entities[character]);
}

function format(value: number | string): string {
  return typeof value === 'number' ? String(Math.round(value * 100) / 100) : escapeMarkup(value);
}

function attributes(values: Record<string, number | string | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${format(value)}"`))
    .join('');
}

function paint({ fill, stroke, strokeWidth, dash }: Paint): string {
  return attributes({
    fill: fill ?? 'none',
    stroke,
    'stroke-width': stroke && strokeWidth,
    'stroke-dasharray': dash?.join(' '),
  });
}

function element(shape: Shape): string {
  switch (shape.kind) {
    case 'rect':
      return `<rect${attributes({ x: shape.x, y: shape.y, width: shape.width, height: shape.height })}${paint(shape)}/>`;
    case 'circle':
      return `<circle${attributes({ cx: shape.x, cy: shape.y, r: shape.radius })}${paint(shape)}/>`;
    case 'image': {
      // Never as markup: as an image, an SVG can run no script and fetch nothing. Drawing programs need `xlink`.
      const { x, y, width, height, image } = shape;
      const link = { 'xmlns:xlink': 'http://www.w3.org/1999/xlink', 'xlink:href': dataUrlOf(image) };
      return `<image${attributes({ x, y, width, height, preserveAspectRatio: 'none', ...link })}/>`;
    }
    case 'text': {
      const drop = BASELINE * shape.size;
      const place = shape.upright
        ? { transform: `translate(${format(shape.x + drop)} ${format(shape.y)}) rotate(-90)` }
        : { x: shape.x, y: shape.y + drop };
      const style = {
        'font-size': shape.size,
        'font-weight': shape.bold ? 'bold' : undefined,
        'text-anchor': shape.anchor,
        fill: shape.fill ?? INK,
      };
      return `<text${attributes({ ...place, ...style })}>${escapeMarkup(shape.text)}</text>`;
    }
    default: {
      const points = shape.points.map((point) => point.map(format).join(',')).join(' ');
      return `<${shape.kind === 'line' ? 'polyline' : 'polygon'} points="${points}"${paint(shape)}/>`;
    }
  }
}

/** `idPrefix` keeps group names apart where several charts share a page. */
export function toSvg({ title, language, bounds, layers }: Scene, scale = 1, idPrefix = ''): string {
  const millimetres = (points: number): string => `${format((points * scale) / POINTS_PER_MM)}mm`;
  const viewBox = [bounds.x, bounds.y, bounds.width, bounds.height].map(format).join(' ');
  const groups = layers
    .filter(({ shapes }) => shapes.length > 0)
    .map(({ name, shapes }) => `<g id="${format(idPrefix + name)}">\n${shapes.map(element).join('\n')}\n</g>`);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${millimetres(bounds.width)}" height="${millimetres(bounds.height)}" viewBox="${viewBox}" font-family="${FONT_FAMILY}" role="img" lang="${format(language)}">`,
    `<title>${escapeMarkup(title)}</title>`,
    element({ kind: 'rect', ...bounds, fill: WHITE }),
    ...groups,
    '</svg>\n',
  ].join('\n');
}
