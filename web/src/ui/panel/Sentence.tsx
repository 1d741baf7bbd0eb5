import { useEffect } from "preact/hooks";
import { coach } from "../../app";
import type { Layout } from "../../game/puzzle";
import { CELL_NAME } from "../../messages/words";

/** A text in which pointing at a cell's name shows that cell on the board. */
export function Sentence({ text, layout }: { text: string; layout?: Layout }) {
  const size = (layout ?? coach.shownGame.value?.puzzle)?.size ?? 0;
  useEffect(() => () => coach.pointAt(undefined), [text]);
  let end = 0;
  const parts = [...text.matchAll(CELL_NAME)].flatMap(({ 0: name, 1: row, 2: column, index }) => {
    const before = text.slice(end, index);
    end = index + name.length;
    return [
      before,
      <span
        key={index}
        class="cell-name"
        onPointerEnter={() => coach.pointAt((Number(row) - 1) * size + Number(column) - 1)}
        onPointerLeave={() => coach.pointAt(undefined)}
      >
        {name}
      </span>,
    ];
  });
  return (
    <>
      {parts}
      {text.slice(end)}
    </>
  );
}
