import { common } from "messages:common";
import { problems } from "messages:problems";
import { TriangleAlert } from "lucide-preact";

/** Stands in the place of a list or a count that might leave games out. */
export function NotRead({ onRetry }: { onRetry: () => void }) {
  return (
    <div class="warning" role="alert">
      <TriangleAlert aria-hidden />
      <p>{problems.gamesNotRead}</p>
      <button type="button" class="button" onClick={onRetry}>
        {common.buttons.retry}
      </button>
    </div>
  );
}
