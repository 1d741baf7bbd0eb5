import { columnOf, type Layout, rowOf } from "../../../game/puzzle";
import { CELL, type Point } from "../geometry";

/** Clockwise from "right". Walking with the cells on its right, a path has them towards the next heading. */
const HEADINGS: Point[] = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 0, y: -1 },
];

const heading = (index: number): Point => HEADINGS[(index + 4) % 4] ?? { x: 0, y: 0 };

/** One side of a cell, as the path passes along it. Side 0 is the top. */
interface Side extends Point {
  side: number;
}

/** The corners of each loop around some cells, moved inwards. The first loop starts at their top left. */
export function insetLoops(layout: Layout, cells: number[], inset: number): Point[][] {
  const places = cells.toSorted((a, b) => a - b).map((cell) => ({ x: columnOf(layout, cell), y: rowOf(layout, cell) }));
  const members = new Set(places.map(({ x, y }) => `${x},${y}`));
  const has = ({ x, y }: Point) => members.has(`${x},${y}`);
  const step = ({ x, y }: Point, index: number) => ({ x: x + heading(index).x, y: y + heading(index).y });

  function following({ side, ...place }: Side): Side {
    const ahead = step(place, side);
    if (!has(ahead)) return { ...place, side: (side + 1) % 4 };
    const aroundTheCorner = step(ahead, side - 1);
    return has(aroundTheCorner) ? { ...aroundTheCorner, side: (side + 3) % 4 } : { ...ahead, side };
  }

  /** Where the path turns from one side on to the next. */
  function corner(from: Side, to: Side): Point {
    const [along, inwards, nextInwards] = [heading(from.side), heading(from.side + 1), heading(to.side + 1)];
    const at = (axis: "x" | "y") =>
      (from[axis] + 0.5 + (along[axis] - inwards[axis]) / 2) * CELL + (inwards[axis] + nextInwards[axis]) * inset;
    return { x: at("x"), y: at("y") };
  }

  const passed = new Set<string>();
  const keyOf = ({ x, y, side }: Side) => `${x},${y},${side}`;
  const borders = places.flatMap((place) =>
    [3, 0, 1, 2].filter((side) => !has(step(place, side - 1))).map((side) => ({ ...place, side })),
  );
  return borders.flatMap((start) => {
    const corners: Point[] = [];
    for (let at = start; !passed.has(keyOf(at)); at = following(at)) {
      passed.add(keyOf(at));
      if (following(at).side !== at.side) corners.push(corner(at, following(at)));
    }
    return corners.length > 0 ? [corners] : [];
  });
}
