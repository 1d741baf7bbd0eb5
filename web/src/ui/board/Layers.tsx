// The SVG under and over the cells.

import type { ChainNode } from "pencilmark";
import type { ComponentChildren } from "preact";
import { coach } from "../../app";
import { cellsOf, type Layout, symbolOf } from "../../game/puzzle";
import { type Drawing, type Frame, isRemoval, type Mark } from "../../teach/drawing";
import { ClueLayer } from "./clues/ClueLayer";
import {
  area,
  CELL,
  centreOf,
  closestPair,
  cornerOf,
  markRadius,
  outline,
  type Point,
  pointText,
  showsSum,
  spotOf,
  spotsOf,
  towards,
} from "./geometry";
import { HouseShading, Lines } from "./Houses";
import { ArrowShape, FrameShape, MarkShape, SetTag } from "./shapes";

interface Props {
  layout: Layout;
  drawing: Drawing | undefined;
}

export function Layer({ layout, children }: { layout: Layout; children: ComponentChildren }) {
  const side = layout.size * CELL;
  return (
    <svg class="layer" viewBox={`0 0 ${side} ${side}`} aria-hidden="true">
      {children}
    </svg>
  );
}

function At({ point, children }: { point: Point; children: ComponentChildren }) {
  return <g transform={`translate(${pointText(point)})`}>{children}</g>;
}

/** Shading, which must not dim the digits. */
export function Underlay({ layout, drawing }: Props) {
  return (
    <Layer layout={layout}>
      <HouseShading layout={layout} />
      <ClueLayer layout={layout} depth="under" stressed={drawing?.clues} />
      {drawing?.houses.map(({ house, role }) => (
        <path key={`${role}${house}`} class={`house-fill ${role}`} d={area(layout, cellsOf(layout, house))} />
      ))}
      <path class="losing" d={area(layout, [...new Set(drawing?.marks.filter(isRemoval).map(({ cell }) => cell))])} />
      {drawing?.rays.map(({ from, to }) => {
        const end = centreOf(layout, to);
        const start = towards(centreOf(layout, from), end, 0.4 * CELL);
        return <path key={`${from}-${to}`} class="ray" d={`M${pointText(start)}L${pointText(end)}`} />;
      })}
      {drawing?.frames.map((frame) => (
        <At key={`${frame.style}${frame.set}-${frame.cell}`} point={centreOf(layout, frame.cell)}>
          <FrameShape {...frame} />
        </At>
      ))}
    </Layer>
  );
}

export function Overlay({ layout, drawing }: Props) {
  return (
    <Layer layout={layout}>
      <Lines layout={layout} />
      <ClueLayer layout={layout} depth="over" stressed={drawing?.clues} />
      {drawing && <Argument layout={layout} drawing={drawing} />}
      <Spotlight layout={layout} />
    </Layer>
  );
}

function Spotlight({ layout }: { layout: Layout }) {
  return coach.spotlight.value === undefined ? null : (
    <path class="spotlight" d={area(layout, [coach.spotlight.value])} />
  );
}

function Argument({ layout, drawing }: { layout: Layout; drawing: Drawing }) {
  const { houses, frames, arrows, marks } = drawing;
  const radius = markRadius(layout);
  const nodeKey = ({ cells, digit }: ChainNode) => `${digit}@${cells}`;
  const nodes = new Map(arrows.flatMap(({ from, to }) => [from, to]).map((node) => [nodeKey(node), node]));
  const isInSet = (cell: number) => frames.some((frame) => frame.cell === cell && frame.set !== undefined);
  return (
    <g class="argument">
      {houses.map(({ house, role }) => (
        <path key={`${role}${house}`} class={`house-edge ${role}`} d={outline(layout, cellsOf(layout, house))} />
      ))}
      {[...nodes]
        .filter(([, node]) => node.cells.length > 1 && !node.cells.every(isInSet))
        .map(([key, node]) => (
          <path
            key={key}
            class="group-node"
            stroke-width={2.5 * radius}
            d={`M${spotsOf(layout, node).map(pointText).join("L")}`}
          />
        ))}
      {arrows.map(({ from, to, style, isFaded }) => {
        const ends = closestPair(spotsOf(layout, from), spotsOf(layout, to));
        const key = `${nodeKey(from)}-${nodeKey(to)}-${style}`;
        return (
          ends && <ArrowShape key={key} layout={layout} from={ends[0]} to={ends[1]} style={style} isFaded={isFaded} />
        );
      })}
      {marks.map((mark) => (
        <PlacedMark key={`${mark.cell}:${mark.digit}`} layout={layout} mark={mark} marks={marks} />
      ))}
      {frames.map((frame) => (
        <Tag key={`${frame.style}${frame.set}-${frame.cell}`} layout={layout} frame={frame} frames={frames} />
      ))}
    </g>
  );
}

function PlacedMark({ layout, mark, marks }: { layout: Layout; mark: Mark; marks: Mark[] }) {
  const fillsCell = mark.style === "placed" && marks.every((other) => other === mark || other.cell !== mark.cell);
  return (
    <At point={fillsCell ? centreOf(layout, mark.cell) : spotOf(layout, mark)}>
      <MarkShape
        mark={mark}
        radius={fillsCell ? (showsSum(layout, mark.cell) ? 0.3 : 0.38) * CELL : markRadius(layout, mark.cell)}
        symbol={symbolOf(layout, mark.digit)}
      />
    </At>
  );
}

/** A set's letter on a cell's top edge, between the columns of notes. Sets that overlap stand side by side. */
function Tag({ layout, frame, frames }: { layout: Layout; frame: Frame; frames: Frame[] }) {
  if (frame.set === undefined) return null;
  const place = frames.filter(({ cell, set }) => cell === frame.cell && set !== undefined).indexOf(frame);
  const { x, y } = cornerOf(layout, frame.cell);
  return (
    <At point={{ x: x + (0.35 + 0.3 * place) * CELL, y: y - 2 }}>
      <SetTag set={frame.set} />
    </At>
  );
}
