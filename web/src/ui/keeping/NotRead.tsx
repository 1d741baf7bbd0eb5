import { safekeeping } from "messages:safekeeping";
import { TriangleAlert } from "lucide-preact";
import { messages } from "../../messages/page";

/** Stands in the place of a list or a count that might leave games out. */
export function NotRead({ onRetry }: { onRetry: () => void }) {
  return (
    <div class="warning" role="alert">
      <TriangleAlert aria-hidden />
      <p>{safekeeping.notRead}</p>
      <button type="button" class="button" onClick={onRetry}>
        {messages.buttons.retry}
      </button>
    </div>
  );
}
