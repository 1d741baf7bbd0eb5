import { useEffect } from "preact/hooks";
import { shownGame, spotlight } from "../../app/scene";
import type { Layout } from "../../game/puzzle";
import { CELL_NAME } from "../../messages/words";

/** A text in which pointing at a cell's name shows that cell on the board. */
export function Sentence({ text, layout }: { text: string; layout?: Layout }) {
  const size = (layout ?? shownGame.value?.puzzle)?.size ?? 0;
  useEffect(() => () => (spotlight.value = undefined), [text]);
  let end = 0;
  const parts = [...text.matchAll(CELL_NAME)].flatMap(({ 0: name, 1: row, 2: column, index }) => {
    const before = text.slice(end, index);
    end = index + name.length;
    return [
      before,
      <span
        key={index}
        class="cell-name"
        onPointerEnter={() => (spotlight.value = (Number(row) - 1) * size + Number(column) - 1)}
        onPointerLeave={() => (spotlight.value = undefined)}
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
