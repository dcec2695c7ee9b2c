import type { Image } from '../../model/records/pictures';

/** A chart as plain shapes, measured in points. The screen and every export draw this and nothing else. */
export interface Paint {
  fill?: string;
  stroke?: string;
  strokeWidth?: number;
  dash?: [number, number];
}

export type Point = [x: number, y: number];

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Size {
  x: number;
  y: number;
}

export interface Text {
  kind: 'text';
  x: number;
  /** Of the middle of the line; for upright text, of where it starts. */
  y: number;
  text: string;
  size: number;
  fill?: string;
  bold?: boolean;
  anchor?: 'start' | 'middle' | 'end';
  /** Turned to read from bottom to top. */
  upright?: boolean;
}

export type Shape =
  | ({ kind: 'rect' } & Box & Paint)
  | ({ kind: 'circle'; x: number; y: number; radius: number } & Paint)
  | ({ kind: 'line' | 'polygon'; points: Point[] } & Paint)
  | ({ kind: 'image'; image: Image } & Box)
  | Text;

/** Becomes a named group in SVG. */
export interface Layer {
  name: string;
  shapes: Shape[];
}

export interface Scene {
  title: string;
  /** Of its words, as a language tag. */
  language: string;
  bounds: Box;
  layers: Layer[];
}

export const INK = '#1a1a1a';
export const GREY = '#666666';
export const HAIRLINE = '#d4d4d4';
export const WHITE = '#ffffff';
export const LABEL_SIZE = 7;
/** Labels cannot stand closer than this. */
export const LINE = 1.1 * LABEL_SIZE;
/** From the middle of a line of text down to its baseline, as a share of the type size. */
export const BASELINE = 0.36;

export function rect(box: Box, paint: Paint): Shape {
  return { kind: 'rect', ...box, ...paint };
}

/** As large as the box allows, undistorted. `drop` is 0 to hang it from the top, and 1 to stand it on the bottom. */
export function fittedImage(image: Image, box: Box, drop = 0.5): Shape & Box {
  const scale = Math.min(box.width / image.width, box.height / image.height);
  const [width, height] = [image.width * scale, image.height * scale];
  const [x, y] = [box.x + (box.width - width) / 2, box.y + (box.height - height) * drop];
  return { kind: 'image', x, y, width, height, image };
}

export function line(points: Point[], stroke: string, strokeWidth: number, dash?: [number, number]): Shape {
  return { kind: 'line', points, stroke, strokeWidth, dash };
}

export function segment(from: Point, to: Point, stroke: string, width: number, dash?: [number, number]): Shape {
  return line([from, to], stroke, width, dash);
}

export function across(from: number, to: number, y: number, stroke: string, width: number): Shape {
  return segment([from, y], [to, y], stroke, width);
}

export function down(x: number, from: number, to: number, stroke: string, width: number): Shape {
  return segment([x, from], [x, to], stroke, width);
}

export function text(x: number, y: number, content: string, style: Partial<Text> = {}): Text {
  return { kind: 'text', x, y, text: content, size: LABEL_SIZE, ...style };
}

export function overlaps(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function textsIn({ layers }: Scene): Text[] {
  return layers.flatMap(({ shapes }) => shapes.filter((shape) => shape.kind === 'text'));
}
