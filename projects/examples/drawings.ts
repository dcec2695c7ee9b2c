// Drawings for the invented cemetery: one form for each kind of goods, which changes with `n`, the number of the type.
import { edited } from '../../core/edits/apply';
import { setPictures } from '../../core/edits/records/pictures';
import type { Project } from '../../core/model/project';
import type { Image } from '../../core/model/records/pictures';
import { INK, SHADE, d, disc, dot, eye, fan, fine, flat, mirrored, ridged, row, shape, sheet } from './pen';

/** Its head gains knobs, and its foot swells from a strip to a lozenge with a mask. */
function brooch(n: number): string[] {
  const [head, foot, end] = [10 + 1.7 * n, 5 + 1.6 * n, 80 + 2.4 * n];
  const knob = shape(d`M-1.8 32V${29 - head}H1.8V32`) + disc(0, 27 - head, 3.3, n % 2 ? '#fff' : SHADE);
  const spread = n < 2 ? 72 : 80;
  return [
    fan(2 + n, -spread, spread, 32, knob),
    flat(d`M0 ${32 - head}A${head} ${head} 0 0 1 ${head} 32V35H0`),
    fan(3 + 2 * n, -80, 80, 32, fine(d`M0 ${35.5 - head}V${32 - 0.4 * head}`)),
    flat(d`M0 54H5Q5 62 ${foot} 68Q${4 + n / 3} 76 4.5 ${end}H0`),
    n > 2 ? mirrored(fine(d`M0 60L${foot - 5} 68L0 ${end - 12}`)) : row(5, 61, end - 5, (y) => fine(d`M-3 ${y}H3`)),
    n > 3 ? eye(0, 69) + mirrored(disc(foot, 68, 2.4, SHADE)) : '',
    n > 4 ? flat(d`M0 ${end - 9}H4Q9 ${end - 2} 0 ${end + 2}`) + mirrored(dot(2.2, end - 5)) : '',
    ridged('M0 33H5Q9 44 5 56H0') + fine('M0 33V56'),
  ];
}

/** From a ring by a barrel to a long bead, each with its own inlay. Above it is its end. */
function bead(n: number): string[] {
  const [long, high] = [10 + 3.4 * n, 23 - 1.3 * n];
  const end = high * (n % 2 ? 0.5 : 0.7);
  const wave = (y: number): string =>
    shape(d`M${-long} ${y}q${long / 4} -9 ${long / 2} 0` + d`t${long / 2} 0`.repeat(3), 'none');
  const rib = (at: number): string => {
    const reach = high - (high - end) * at ** 2;
    return fine(d`M${at * long} ${68 - reach}q${at * 5} ${reach} 0 ${2 * reach}`);
  };
  const inlays = [
    row(2 + n, -0.7, 0.7, rib),
    row(Math.ceil(n / 2 + 0.5), -0.55 * long, 0.55 * long, (x) => eye(x, 68, 5)),
    row(2, 63, 73, wave),
  ];
  return [
    disc(0, 24, high * 0.7) + disc(0, 24, 3.5, INK),
    shape(
      d`M${-long} ${68 - end}Q0 ${68 - 2 * high + end} ${long} ${68 - end}q3 ${end} 0 ${2 * end}Q0 ${68 + 2 * high - end} ${-long} ${68 + end}q-3 ${-end} 0 ${-2 * end}Z`,
      n % 2 ? '#fff' : SHADE,
    ),
    inlays[(n - 1) % 3],
  ];
}

/** The head grows from a knob to a disc, over ever more collars. */
function pin(n: number): string[] {
  const [head, top] = [3 + 1.3 * n, 23 - 3 * n];
  const [middle, neck] = [top + head, top + 2 * head];
  const lozenge = ridged(d`M0 ${top}L${head} ${middle}L0 ${neck + 2}`) + fine(d`M${-head} ${middle}H${head}`);
  const rays = fan(2 * n, 0, 360 - 180 / n, middle, fine(d`M0 ${top + 2}V${middle - 4}`));
  return [
    flat(d`M0 ${middle}H1.8V70L0 98`),
    row(n, neck + 3, neck + 3.4 * n, (y) => shape(d`M-2.6 ${y}h5.2a1.4 1.4 0 0 1 0 2.8h-5.2a1.4 1.4 0 0 1 0-2.8Z`)),
    n === 3 || n === 4 ? lozenge : disc(0, middle, head),
    n > 4 ? rays + disc(0, middle, 2.4, SHADE) : '',
  ];
}

/** The ends swell. Every other one is twisted, and the last have knobs. */
function bracelet(n: number): string[] {
  const end = n > 4 ? 2.85 : 3.02;
  // `side` is 1 for the outer edge and −1 for the inner.
  const at = (angle: number, side: number): string => {
    const half = side * (2 + 1.1 * n * (angle / end) ** 4);
    return d`${(40 + half) * Math.sin(angle)} ${48 - (33 + half) * Math.cos(angle)} `;
  };
  const groove = (slant: number) => (angle: number) => fine(`M${at(angle - slant, 1)}L${at(angle + slant, -1)}`);
  const hoop = shape(`M${row(30, 0, end, (angle) => at(angle, 1))}${row(30, end, 0, (angle) => at(angle, -1))}`);
  const twists = n % 2 ? '' : row(13, 0.1, 2.1, groove(0.05));
  return [
    mirrored(
      hoop + twists + row(n + 1, end - 0.11 * (n + 1), end - 0.11, groove(0)) + (n > 4 ? eye(8.5, 80, n + 1.5) : ''),
    ),
  ];
}

/** The blade widens, and the pommel rises. */
function sword(n: number): string[] {
  const [blade, guard] = [3 + 0.5 * n, 5 + 1.3 * n];
  return [
    ridged(d`M0 23H${blade}L${blade - 0.8} ${80 + 2 * n}Q${blade - 1.5} ${86 + 2 * n} 0 ${89 + 2 * n}`),
    fine(d`M0 25V${80 + 2 * n}`),
    flat('M0 9H2.2L2.8 21H0') + row(n, 12.5, 18, (y) => fine(d`M-2.3 ${y}H2.3`)),
    flat(d`M0 20.5H${guard}q1.5 1.5 0 3H0`),
    ridged(d`M0 ${7 - 1.2 * n}Q${1 + n / 2} ${7 - 1.2 * n} ${2 + n} 8H0`),
    n > 1 ? flat(d`M0 7.5H${guard - 2}v2.4H0`) : disc(0, 7, 3),
  ];
}

/** The leaf lengthens and narrows at the cost of the socket, which at last gets wings. */
function spear(n: number): string[] {
  const [tip, base, leaf] = [17 - 3 * n, 47 + 5 * n, 14.5 - 1.3 * n];
  return [
    n > 3 ? flat(d`M0 84H${3 * n - 2}V86Q5 87 4 92H0`) : '',
    ridged(d`M0 ${base - 4}H2L4.6 98H0`) + eye(0, 92, 1.5),
    ridged(d`M0 ${tip}Q${0.5 * leaf} ${tip + 14} ${leaf} ${base - 23 + 2.5 * n}Q${leaf} ${base - 7} 2 ${base}H0`),
    fine(d`M0 ${tip}V${base}`),
  ];
}

/** Its boss, from a low cone with a button to a sugar loaf. */
function shield(n: number): string[] {
  const [top, wall, brim, bulge] = [51 - 7.5 * n, 31 - n, 47 - 2 * n, 7 + 3.5 * n];
  return [
    n < 4 ? flat(d`M0 ${top - 10 + 2 * n}H${9 - 2 * n}v2.5H1.6V${top + 3}H0`) : '',
    ridged(d`M0 62H${wall}Q${wall - 4} 69 ${wall} 76H0`),
    ridged(d`M0 ${top}Q${bulge} ${top + 15 - 2.4 * n} ${wall + 1.5} 62H0`),
    row(n < 3 ? 2 : 3, 5 - brim, brim - 5, (x) => shape(d`M${x - 3.5} 76a3.5 3.5 0 0 1 7 0Z`)),
    flat(d`M0 76H${brim}v2.6H0`),
  ];
}

/** A plain buckle gains a plate, which lengthens and is inlaid. */
function belt(n: number): string[] {
  const [top, loop, plate] = [42 - 9.5 * n, 24 - n, 19 * n - 10];
  const [hinge, end] = [top + 24, top + 24 + plate];
  return [
    n > 1
      ? flat(
          d`M0 ${hinge}H17Q19 ${hinge + 10} 14 ${hinge + 0.4 * plate}T${13 - 2 * n} ${end - 3}Q4 ${end + 2} 0 ${end + 2}`,
        )
      : '',
    n > 1 ? mirrored(eye(11, hinge + 8, 3.2)) + eye(0, end - 4, 3.2) : '',
    n > 2 ? row(2 * n - 4, hinge + 21, end - 18, (y) => mirrored(fine(d`M0 ${y - 5}l6 5l-6 5`))) : '',
    flat(
      d`M0 ${top}C${1.3 * loop} ${top} ${1.3 * loop} ${hinge + 2} 0 ${hinge + 2}V${hinge - 2}C${0.9 * loop} ${hinge - 2} ${0.9 * loop} ${top + 6} 0 ${top + 6}`,
    ),
    ridged(d`M0 ${top - 2}Q2.5 ${top} 2.5 ${hinge - 6}H${3 + n}Q${4 + n} ${hinge + 6} 0 ${hinge + 7}`),
  ];
}

/** A squat bowl grows tall, with more rows of stamps. The left half shows the section. */
function pot(n: number): string[] {
  const [top, rim, belly, turn] = [42 - 7.5 * n, 37 - 4 * n, 45 - 3 * n, 60 - n];
  const wall = d`M${rim} ${top}Q${rim - 5} ${top + 5} ${rim - 1} ${top + 10}L${belly} ${turn}Q${belly - 7} 78 15 86H0`;
  const stamps = (y: number): string => {
    const reach = rim - 1 + ((belly - rim + 1) * (y - top - 10)) / (turn - top - 10);
    return row(6, 4, reach - 5, (x) => (n % 2 ? fine(d`M${x - 1.5} ${y - 1.5}l1.5 3l1.5-3`) : dot(x, y)));
  };
  return [
    mirrored(shape(wall + d`V${top}Z`), `<path d="${wall}" stroke-width="3.4"/>` + fine(d`M0 ${top}H${rim}`)),
    fine(d`M0 ${top + 10}H${rim - 1}M0 ${turn}H${belly}`),
    row(n, top + 16, turn - 5, stamps),
  ];
}

/** The back straightens and then breaks, and the blade gets grooves. */
function knife(n: number): string[] {
  const [tip, wide, point] = [22 - 5 * n, 4.5 + 0.7 * n, 2.8 * n - 6.5];
  const back = n > 2 ? d`L${-wide} ${tip + 6 * n}` : d`Q${-wide} ${tip + 10} ${-wide} ${tip + 26}`;
  return [
    shape('M-3 70L-1.6 97H0L2.4 70', SHADE),
    shape(d`M${point} ${tip}` + back + d`V71H${wide}V${tip + 30}Q${wide} ${tip + 10} ${point} ${tip}Z`),
    row(n - 1, 2.4 - wide, 2 * n - 2 - wide, (x) => fine(d`M${x} ${tip + 27}V66`)),
  ];
}

/** A high back flattens, and then has teeth on both sides. */
function comb(n: number): string[] {
  const [half, back] = [27 + 7 * n, [26, 36, 44][n - 1]];
  const teeth = (from: number, to: number, count: number): string =>
    row(count, 4 - half, half - 4, (x) => fine(d`M${x} ${from}V${to}`)) +
    mirrored(shape(d`M${half - 4} ${from}V${to}H${half}V${from}`));
  return [
    teeth(54, 72, 14 + 4 * n),
    n > 2 ? teeth(46, 29, 36) : '',
    flat(n > 1 ? d`M0 ${back}Q${half / 2} ${back} ${half} ${52 - 8 * (n - 2)}V56H0` : d`M0 ${back}L${half} 52V56H0`),
    row(1 + 2 * n, 16 - half, half - 16, (x) => eye(x, 50, 2.4)),
    n < 3 ? eye(0, 34 + 4 * n, 8 - 3 * n) : '',
  ];
}

const FORMS: Record<string, [width: number, draw: (n: number) => string[]]> = {
  Bead: [76, bead],
  Belt: [52, belt],
  Bracelet: [90, bracelet],
  Brooch: [64, brooch],
  Comb: [100, comb],
  Knife: [20, knife],
  Pin: [28, pin],
  Pot: [90, pot],
  Shield: [94, shield],
  Spear: [32, spear],
  Sword: [28, sword],
};

function drawingOf(label: string): Image {
  const [kind, number] = label.split(' ');
  const [width, draw] = FORMS[kind];
  return { format: 'svg', data: btoa(sheet(width, draw(Number(number)))), width, height: 100 };
}

/** For the table of `mixed-cemetery.csv`. */
export function withCemeteryDrawings(project: Project, credit: string): Project {
  const drawings = project.attributes.map(({ id, label }) => ({ attribute: id, image: drawingOf(label) }));
  return edited(project, setPictures(project, drawings, credit));
}
