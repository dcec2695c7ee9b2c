import { getDocumentProxy, getResolvedPDFJS } from 'unpdf';
import { describe, expect, test } from 'vitest';
import { fittedImage } from '../../core/chart/shapes/scene';
import { toSvg } from '../../core/chart/shapes/svg';
import { finish } from '../../core/edits/analyses/finish';
import { applyEdit } from '../../core/edits/apply';
import { mergeAttributes } from '../../core/edits/choices/typology';
import { creditPictures, pictureHolders, removePictures, setPictures } from '../../core/edits/records/pictures';
import { requireResult } from '../../core/interpretation/interpret';
import { pictureOf } from '../../core/model/project';
import { MEGABYTE } from '../../core/model/records/pictures';
import { toPdf } from '../../projects/export/pdf';
import { toPng } from '../../projects/export/png';
import { readPicturesByName } from '../../projects/pictures/files';
import { matcher } from '../../projects/pictures/match';
import { readPicture } from '../../projects/pictures/read';
import { bytesOf, imageOf, sampled } from '../../projects/pictures/redraw';
import { type } from '../support/charts';
import { firstAnswer } from '../support/chronology';
import { english, say } from '../support/english';
import { files } from '../support/importing';
import { POT, bitmap, svgOf } from '../support/pictures';
import { edited } from '../support/tables';

const read = async (bytes) => (await readPicture(bytes, 'pot.png')).image;
const holdersOf = (...labels) => labels.map((label, id) => ({ id, label }));

function sceneOf(image) {
  const bounds = { x: 0, y: 0, width: image.width, height: image.height };
  return { title: '', language: 'en', bounds, layers: [{ name: 'plate', shapes: [fittedImage(image, bounds)] }] };
}

function pdfOf(image, count = 1) {
  const scene = sceneOf(image);
  const at = () => ({ size: scene.bounds, scene, scale: 1, x: 0, y: 0 });
  return toPdf({ count, at, warnings: [] }, '', type, () => undefined, english);
}

/** Which quarters of its PNG export are red, in the order of reading. */
async function redQuarters(image) {
  const exported = imageOf('png', await toPng(sceneOf(image), 1, 72), image);
  return sampled(exported, { width: 2, height: 2 }, ({ pixels }) =>
    [0, 1, 2, 3].filter((at) => pixels[4 * at] > 200 && pixels[4 * at + 1] < 100),
  );
}

function turned(orientation) {
  const exif = Buffer.from(
    `ffe100224578696600004d4d002a000000080001011200030000000100${'0' + orientation}000000000000`,
    'hex',
  );
  return Buffer.concat([bitmap('plain.jpg').subarray(0, 2), exif, bitmap('plain.jpg').subarray(2)]);
}

function claiming(width, height) {
  const png = bitmap('plain.png');
  png.writeUInt32BE(width, 16);
  png.writeUInt32BE(height, 20);
  return png;
}

describe('reading', () => {
  test.each(['plain.png', 'keyed.png', 'plain.jpg', 'progressive.jpg', 'cmyk.jpg'])('%s is drawn', async (name) => {
    const image = await read(bitmap(name));
    expect(image).toMatchObject({ format: name.endsWith('png') ? 'png' : 'jpeg', width: 32, height: 16 });
    expect(await redQuarters(image)).toEqual([0]);
    expect((await pdfOf(image, 3)).toString('latin1').match(/\/ColorSpace \/DeviceRGB/g)).toHaveLength(1);
  });

  test.each([0, 1, 3, 2, 0, 1, 3, 2].map((quarter, at) => [at + 1, quarter]))(
    'a photograph of orientation %i is set upright',
    async (orientation, quarter) => {
      const image = await read(turned(orientation));
      expect([image.width, await redQuarters(image)]).toEqual([orientation > 4 ? 16 : 32, [quarter]]);
    },
  );

  test.each([
    ['cut short or damaged', bitmap('plain.png').subarray(0, -20)],
    ['cut short or damaged', bitmap('plain.jpg').subarray(0, -20)],
    ['cut short or damaged', svgOf().subarray(0, -20)],
    ['cut short or damaged', Buffer.alloc(0)],
    ['30,000 × 30,000 pixels', claiming(30_000, 30_000)],
    [
      '30,000 × 2,000 pixels',
      svgOf(`<image width="9" height="9" href="data:image/png;base64,${claiming(30_000, 2000).toString('base64')}"/>`),
    ],
    ['too large, at over 20 MB', Buffer.concat([bitmap('plain.png'), Buffer.alloc(20 * MEGABYTE)])],
    ['TIFF format. Save it as PNG', Buffer.from('II*\0')],
    ['PDF format. Save it as SVG', Buffer.from('%PDF-1.7')],
    ['HEIC format', Buffer.from('\0\0\0\x18ftypheic')],
    ['not a PNG, JPEG or SVG', Buffer.from('<html><svg/></html>')],
    ['nothing to draw', svgOf('<g/>')],
    ['only refers to an image', svgOf('<image width="9" height="9" href="scan.png"/>')],
  ])('a refusal says: %s', async (cause, bytes) => {
    await expect(read(bytes)).rejects.toThrow(new RegExp(`^“pot.png” cannot be used as a drawing: .*${cause}`));
  });

  test('an SVG keeps only what it draws, and says that a linked image is lost', async () => {
    const active = `<script>alert(1)</script><a href="other.svg" onclick="alert(1)">${POT}</a><image width="9" height="9" href="scan.png"/><text y="9">1:3</text>`;
    const { image, warnings } = await readPicture(svgOf(active), 'pot.svg');
    expect(bytesOf(image).toString()).not.toMatch(/alert|href|<text/);
    expect(bytesOf(image).toString().match(/<path/g)).toHaveLength(2);
    expect(warnings.map(say)).toEqual([expect.stringContaining('An image that “pot.svg” refers to is missing')]);
  });

  test('a small drawing is cut out of its page', async () => {
    const { width, height } = await read(svgOf('<rect x="50" y="50" width="98" height="48"/>', '0 0 1000 1000'));
    expect([width, height]).toEqual([1000, 500]);
  });
});

describe('drawing', () => {
  test('an SVG stays vector in a PDF, and is embedded once', async () => {
    const pdf = await pdfOf(await read(svgOf()), 3);
    expect(pdf.toString('latin1').match(/\/Subtype \/\w+/g)).toEqual(['/Subtype /Form']);
    const page = await (await getDocumentProxy(new Uint8Array(pdf))).getPage(3);
    expect((await page.getOperatorList()).fnArray).toContain((await getResolvedPDFJS()).OPS.constructPath);
  });

  test('a bitmap inside an SVG reaches the exports', async () => {
    const href = `data:image/png;base64,${bitmap('plain.png').toString('base64')}`;
    const image = await read(svgOf(`<image width="32" height="16" href="${href}"/>`, '0 0 32 16'));
    expect(await redQuarters({ ...image, width: 32, height: 16 })).toEqual([0]);
    expect((await pdfOf({ ...image, width: 72, height: 36 })).toString('latin1')).toContain('/Width 600');
  });

  test('a picture that was put into the project file by hand is still only an image', async () => {
    const linked = files.write('private.png', bitmap('plain.png'));
    const svg = svgOf(`${POT}<script>alert(1)</script><image width="60" height="90" href="${linked}"/>`);
    const image = imageOf('svg', svg, { width: 60, height: 90 });
    expect(toSvg(sceneOf(image)).match(/<\w+/g)).toEqual(['<svg', '<title', '<rect', '<g', '<image']);
    expect((await pdfOf(image)).toString('latin1')).not.toContain('/Subtype /Image');
    expect(await redQuarters(image)).toEqual([]);
    await expect(pdfOf({ ...image, format: 'png' })).rejects.toThrow('damaged in the project file');
  });
});

describe('matching', () => {
  const match = matcher(holdersOf('Épée', 'Drag. 18/31', 'Fibula', 'Fibula?', 'Gefäß 2', 'Type 1.2', 'ガラス', '?'));

  test.each([
    ['E\u0301pe\u0301e.PNG', ['Épée']],
    ['epee.jpeg', ['Épée']],
    ['drag._18-31.svg', ['Drag. 18/31']],
    ['Drag. 1831.svg', []],
    ['Fibula.png', ['Fibula']],
    ['fibula.png', ['Fibula', 'Fibula?']],
    ['GEFASS2.png', ['Gefäß 2']],
    ['Gefaess_2.png', ['Gefäß 2']],
    ['Type 1.2', ['Type 1.2']],
    ['Type 12.png', []],
    ['カラス.png', []],
    ['_.png', []],
  ])('%s', (name, labels) => expect(match(name).named.map(({ label }) => label)).toEqual(labels));

  test('every file is accounted for', async () => {
    const contents = {
      'Jar.svg': svgOf(),
      'Jar.tif': 'II*\0',
      'jar_.svg': svgOf(),
      'Cup.svg': svgOf(),
      'Cup.png': svgOf(),
      'Map.svg': '',
    };
    const paths = Object.entries(contents).map(([name, content]) => files.write(name, content));
    const { found, unmatched, refusals } = await readPicturesByName(paths, holdersOf('Jar', 'Cup'));
    expect([found.map(({ name }) => name), unmatched]).toEqual([['Jar.svg'], ['jar_.svg', 'Map.svg']]);
    expect(refusals.map(say)).toEqual([
      expect.stringContaining('“Jar.tif” cannot be used'),
      '“Cup.svg” and “Cup.png” are all named after “Cup”, so none is used. Keep one of them.',
    ]);
  });
});

describe('editing', () => {
  const image = imageOf('svg', svgOf(), { width: 60, height: 90 });
  const [first, second] = firstAnswer.attributes.map(({ id }) => id);
  const drawing = (attribute, credit) => (project) => setPictures(project, [{ attribute, image }], credit);

  test('a finished analysis can be given drawings, and each edit can be undone', () => {
    const project = edited(firstAnswer, (now) => finish(now, new Date(0)), drawing(first, ' A. Roe '));
    expect([pictureOf(project, first).credit, requireResult(project).outOfDate]).toEqual(['A. Roe', false]);
    const edits = [
      drawing(first, 'New')(project),
      creditPictures(project.pictures, 'B'),
      removePictures(project.pictures),
    ];
    const applied = edits.map((edit) => applyEdit(project, edit));
    expect(applied.map((after) => after.project.pictures.map(({ credit }) => credit))).toEqual([['New'], ['B'], []]);
    for (const { project: after, inverse } of applied)
      expect(applyEdit(after, inverse).project.pictures).toEqual(project.pictures);
  });

  test('a merge shows the drawing of a member, until it has its own', () => {
    const project = edited(firstAnswer, drawing(second, 'Member'), (now) =>
      mergeAttributes(now, [first, second], 'Both'),
    );
    const { id } = pictureHolders(project).find(({ label }) => label === 'Both');
    expect(pictureOf(project, id).credit).toBe('Member');
    expect(pictureOf(edited(project, drawing(id, 'Own')), id).credit).toBe('Own');
  });

  test('a project holds 100 MB', () => {
    const large = { ...image, data: 'AAAA'.repeat(MEGABYTE) };
    const given = (count) => firstAnswer.attributes.slice(0, count).map(({ id }) => ({ attribute: id, image: large }));
    const full = edited(firstAnswer, setPictures(firstAnswer, given(33)));
    expect(edited(full, setPictures(full, given(33))).pictures).toHaveLength(33);
    expect(() => setPictures(full, given(34).slice(33))).toThrow('up to 100 MB');
  });
});
