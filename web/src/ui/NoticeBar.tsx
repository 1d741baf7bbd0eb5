import { RefreshCw, TriangleAlert, X } from "lucide-preact";
import { notice } from "../app/notice";
import { messages } from "../messages/page";
import { IconButton } from "./IconButton";

export function NoticeBar() {
  if (!notice.value) return null;
  const { text, retry, offer } = notice.value;
  const Icon = offer ? RefreshCw : TriangleAlert;
  const dismiss = () => (notice.value = undefined);
  const tryAgain = () => {
    dismiss();
    retry?.();
  };
  return (
    <div class="notice" role="alert">
      <Icon class="symbol" aria-hidden />
      <p class="message">{text}</p>
      {retry && (
        <button type="button" class="button" onClick={tryAgain}>
          {messages.buttons.retry}
        </button>
      )}
      {offer && (
        <button type="button" class="button" onClick={offer.run}>
          {offer.label}
        </button>
      )}
      <IconButton icon={X} label={messages.buttons.dismiss} onClick={dismiss} />
    </div>
  );
}
