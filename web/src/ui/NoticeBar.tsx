import { RefreshCw, TriangleAlert, X } from "lucide-preact";
import { notices } from "../app";
import { messages } from "../messages/page";
import type { Notice } from "../stores/notices";
import { IconButton } from "./IconButton";

export function NoticeBar() {
  const [trouble, install] = [notices.trouble.value, notices.update.value];
  const update = install && { text: messages.update.text, offer: { label: messages.update.accept, run: install } };
  return (
    <>
      {update && <Bar notice={update} dismiss={notices.dismissUpdate} />}
      {trouble && <Bar notice={trouble} dismiss={notices.dismiss} />}
    </>
  );
}

function Bar({ notice: { text, retry, offer }, dismiss }: { notice: Notice; dismiss: () => void }) {
  const Icon = offer ? RefreshCw : TriangleAlert;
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
