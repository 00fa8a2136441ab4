import { compareNatural } from "@/lib/values/names";
import { neighboursIn, ringsRound, type LiveLab } from "./lab";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export const SWITCH_SIZE = { width: 200, height: 84 };
const STEP = { x: 420, y: 260 };
/** Between switches that have no cables, and so need no room for labels. */
const LOOSE_STEP = { x: 240, y: 130 };
const LOOSE_COLUMNS = 4;

/** The best-connected switch on top, and the others in rows by their distance from it. */
function arrangeGroup(rings: readonly string[][], top: number): [string, Point][] {
  return rings.flatMap((ring, row) =>
    ring.map((name, column): [string, Point] => [
      name,
      { x: (column - (ring.length - 1) / 2) * STEP.x, y: top + row * STEP.y },
    ]),
  );
}

/** Where each switch stands. Those with a remembered position keep it, and the rest are laid out below them. */
export function arrange(lab: LiveLab): Map<string, Point> {
  const neighbours = neighboursIn(lab);
  const placed = new Map<string, Point>();
  for (const { name, position } of lab.switches) if (position) placed.set(name, position);
  const below = () => Math.max(-STEP.y, ...Array.from(placed.values(), ({ y }) => y)) + STEP.y;
  const degree = (name: string) => neighbours.get(name)?.size ?? 0;
  const names = [...neighbours.keys()].sort((a, b) => degree(b) - degree(a) || compareNatural(a, b));

  for (const name of names) {
    if (placed.has(name) || degree(name) === 0) continue;
    const rings = ringsRound(name, neighbours).map((ring) => ring.filter((each) => !placed.has(each)));
    const rows = rings.filter((ring) => ring.length > 0);
    // Two switches read best side by side.
    for (const [each, point] of arrangeGroup(rows.flat().length === 2 ? [rows.flat()] : rows, below()))
      placed.set(each, point);
  }

  const loose = names.filter((name) => !placed.has(name));
  const columns = Math.min(loose.length, Math.max(LOOSE_COLUMNS, Math.ceil(Math.sqrt(loose.length))));
  const top = below();
  loose.forEach((name, index) => {
    const x = ((index % columns) - (columns - 1) / 2) * LOOSE_STEP.x;
    placed.set(name, { x, y: top + Math.floor(index / columns) * LOOSE_STEP.y });
  });
  return placed;
}

export interface Route {
  /** SVG path data. */
  readonly path: string;
  /** Where the labels of its two ends and its middle go. */
  readonly from: Point;
  readonly to: Point;
  readonly middle: Point;
}

const END_LABEL_GAP = 26;
const along = ({ x, y }: Point, direction: Point, distance: number) => ({
  x: x + direction.x * distance,
  y: y + direction.y * distance,
});

/** A cable between two switches, as one of `lanes` that run side by side. */
export function routeBetween(from: Point, to: Point, lane: number, lanes: number): Route {
  const [halfWidth, halfHeight] = [SWITCH_SIZE.width / 2, SWITCH_SIZE.height / 2];
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const forward = { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
  const across = { x: -forward.y, y: forward.x };
  // Labels are wider than they are tall, so lanes that run down the page need more room.
  const room = Math.abs(across.x) * halfWidth + Math.abs(across.y) * halfHeight;
  const spacing = Math.min(34 + 50 * across.x ** 4, (2 * room) / lanes);
  const offset = along({ x: 0, y: 0 }, across, (lane - (lanes - 1) / 2) * spacing);

  /** How far the lane runs inside a switch's box, going forwards (1) or backwards (-1). */
  function inside(sign: number): number {
    const reach = (half: number, start: number, step: number) =>
      step === 0 ? Infinity : (half - Math.sign(step) * start) / Math.abs(step);
    return Math.min(reach(halfWidth, offset.x, sign * forward.x), reach(halfHeight, offset.y, sign * forward.y));
  }

  const origin = { x: from.x + halfWidth + offset.x, y: from.y + halfHeight + offset.y };
  const [leaves, arrives] = [inside(1), length - inside(-1)];
  const [start, end] = [along(origin, forward, leaves), along(origin, forward, arrives)];
  // A slanting cable crosses its neighbours close to the switch, so its labels stand further out, and out of step.
  const slant = Math.abs(forward.x * forward.y);
  const gap = Math.min(END_LABEL_GAP + 80 * slant, (arrives - leaves) / 4);
  const stagger = Math.sign(forward.x * forward.y) * (lane - (lanes - 1) / 2) * 80 * slant;
  return {
    path: `M ${start.x} ${start.y} L ${end.x} ${end.y}`,
    from: along(start, forward, gap),
    to: along(end, forward, -gap),
    middle: along(origin, forward, (leaves + arrives) / 2 + stagger),
  };
}

/** A cable with both ends in one switch, drawn as a loop off its right side. */
export function routeBack(at: Point, lane: number): Route {
  const edge = at.x + SWITCH_SIZE.width;
  const [top, bottom] = [at.y + 12, at.y + SWITCH_SIZE.height - 12];
  const reach = edge + 60 + lane * 90;
  return {
    path: `M ${edge} ${top} H ${reach} A 30 30 0 0 1 ${reach} ${bottom} H ${edge}`,
    from: { x: reach - 30, y: top },
    to: { x: reach - 30, y: bottom },
    middle: { x: reach + 30, y: (top + bottom) / 2 },
  };
}

const HOSTS_GAP = 20;

/** Where a switch's list of hosts goes, relative to the switch: on the side that faces least towards its cables. */
export function hostsOffset(at: Point, neighbours: readonly Point[], size: typeof SWITCH_SIZE): Point {
  const centred = { x: (SWITCH_SIZE.width - size.width) / 2, y: (SWITCH_SIZE.height - size.height) / 2 };
  const below = { facing: { x: 0, y: 1 }, offset: { x: centred.x, y: SWITCH_SIZE.height + HOSTS_GAP } };
  const sides = [
    below,
    { facing: { x: 0, y: -1 }, offset: { x: centred.x, y: -size.height - HOSTS_GAP } },
    { facing: { x: 1, y: 0 }, offset: { x: SWITCH_SIZE.width + HOSTS_GAP, y: centred.y } },
    { facing: { x: -1, y: 0 }, offset: { x: -size.width - HOSTS_GAP, y: centred.y } },
  ];
  const crowding = ({ facing }: typeof below) => {
    const cosines = neighbours.map(({ x, y }) => {
      const [dx, dy] = [x - at.x, y - at.y];
      return (dx * facing.x + dy * facing.y) / (Math.hypot(dx, dy) || 1);
    });
    return Math.max(0, ...cosines);
  };
  return (sides.toSorted((a, b) => crowding(a) - crowding(b))[0] ?? below).offset;
}
