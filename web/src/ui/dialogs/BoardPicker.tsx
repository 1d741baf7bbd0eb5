import { common } from "messages:common";
import { formats } from "messages:formats";
import { starting } from "messages:starting";
import { useSignal } from "@preact/signals";
import type { Level } from "pencilmark";
import { useEffect } from "preact/hooks";
import { engines, notices, settings } from "../../app";
import { type BoardChoice, boardOptions, KINDS, nearestBoard, SIZES } from "../../game/variants";
import { Choices } from "../Choices";

export const chosenBoard = () => nearestBoard(settings.current.value.board);

export function BoardPicker() {
  const board = chosenBoard();
  const choose = (change: Partial<BoardChoice>) => settings.change({ board: nearestBoard({ ...board, ...change }) });
  return (
    <div class="board-picker">
      <Choices
        legend={starting.variant}
        options={KINDS}
        value={board.kind}
        label={(kind) => common.kinds[kind].name}
        onChange={(kind) => choose({ kind })}
      />
      <small>{common.kinds[board.kind].rule}</small>
      <Choices
        legend={starting.size}
        options={SIZES[board.kind]}
        value={board.size}
        label={(size) => formats.shape({ size })}
        onChange={(size) => choose({ size })}
      />
    </div>
  );
}

/** The levels that a board can reach. Those of the board before stay until the engine has answered. */
export function useLevels({ kind, size }: BoardChoice): Level[] {
  const levels = useSignal<Level[]>([]);
  useEffect(() => {
    const ask = () =>
      engines.quick.call("levels", [boardOptions({ kind, size })]).then(
        (found) => (levels.value = found),
        (error: unknown) => notices.report(error, ask),
      );
    void ask();
  }, [kind, size]);
  return levels.value;
}
