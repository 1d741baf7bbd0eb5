import { common } from "messages:common";
import { problems } from "messages:problems";
import { TriangleAlert } from "lucide-preact";

/** Stands in the place of a list or a count that might leave games out. */
export function NotRead({ onRetry }: { onRetry: () => void }) {
  // The button goes if the games are read, and the keyboard must not be left outside the dialog.
  const retry = ({ currentTarget }: { currentTarget: HTMLElement }) => {
    currentTarget.closest("dialog")?.querySelector("button")?.focus();
    onRetry();
  };
  return (
    <div class="warning" role="alert">
      <TriangleAlert aria-hidden />
      <p>{problems.gamesNotRead}</p>
      <button type="button" class="button" onClick={retry}>
        {common.buttons.retry}
      </button>
    </div>
  );
}
