import { legend } from "messages:legend";
import type { ComponentChildren } from "preact";
import { coach } from "../../app";
import type { Layout } from "../../game/puzzle";
import { frameLabel, markLabel } from "../../messages/legend";
import { Words } from "../../messages/words";
import type { Drawing, HouseStyle, Mark } from "../../teach/drawing";
import { FrameShape, MarkShape, SignTag } from "../board/shapes";

type Entry = [label: string | undefined, sample: ComponentChildren];

const HOUSE_ROLES: HouseStyle[] = ["total", "base", "cover", "target"];
const SAMPLE_RADIUS = 36;

/** Names what the board's drawing holds, and only that. */
export function Legend(props: { drawing?: Drawing; layout?: Layout }) {
  const { drawing = coach.shownDrawing.value, layout = coach.shownGame.value?.puzzle } = props;
  if (!drawing || !layout) return null;
  const entries = new Map(entriesOf(drawing, new Words(layout)).filter(([label]) => label));
  if (entries.size === 0) return null;
  return (
    <ul class="legend" aria-label={legend.label}>
      {[...entries].map(([label, sample]) => (
        <li key={label}>
          <svg viewBox="-50 -50 100 100" aria-hidden="true">
            {sample}
          </svg>
          {label}
        </li>
      ))}
    </ul>
  );
}

const rankOf = ({ style, isSupposed }: Mark) => (isSupposed ? -1 : Object.keys(legend.marks).indexOf(style));

function entriesOf({ houses, signs, frames, marks, arrows, sightlines }: Drawing, words: Words): Entry[] {
  const square = "M-44-44h88v88h-88z";
  return [
    ...HOUSE_ROLES.map(
      (role): Entry => [
        words.houses(houses.filter((entry) => entry.role === role).map(({ house }) => house)).inForm("plain"),
        <>
          <path class={`house-fill ${role}`} d={square} />
          <path class={`house-edge ${role}`} d={square} />
        </>,
      ],
    ),
    ...signs.map(
      ({ sign }): Entry => [
        sign > 0 ? legend.signs.added : legend.signs.subtracted,
        <SignTag key={sign} sign={sign} radius={SAMPLE_RADIUS} />,
      ],
    ),
    ...frames.map(({ style }): Entry => [frameLabel(style), <FrameShape key={style} style={style} />]),
    ...marks
      .toSorted((a, b) => rankOf(a) - rankOf(b))
      .map(
        ({ style, isSupposed }): Entry => [
          isSupposed ? legend.supposed : markLabel(style),
          <MarkShape key={style} mark={{ style, isSupposed }} radius={SAMPLE_RADIUS} />,
        ],
      ),
    [sightlines.length > 0 ? legend.sightline : undefined, <path key="sight" class="sightline" d="M-44 0H50" />],
    ...arrows.map(
      ({ style }): Entry => [
        legend.arrows[style],
        <g key={style} class={`arrow ${style}`}>
          <path class="shaft" d="M-50 0H50" />
        </g>,
      ],
    ),
  ];
}
