import { useEffect } from "preact/hooks";
import { coach } from "../../app";
import { type Phrase, partsOf, plainText } from "../../messages/phrase";

/** A text in which pointing at a cell's name shows that cell on the board. */
export function Sentence({ text }: { text: Phrase }) {
  useEffect(() => () => coach.pointAt(undefined), [plainText(text)]);
  return (
    <>
      {partsOf(text).map((part, index) =>
        typeof part === "string" ? (
          part
        ) : (
          <span
            key={index}
            class="cell-name"
            onPointerEnter={() => coach.pointAt(part.cell)}
            onPointerLeave={() => coach.pointAt(undefined)}
          >
            {part.text}
          </span>
        ),
      )}
    </>
  );
}
