import { common } from "messages:common";
import { RefreshCw, TriangleAlert, X } from "lucide-preact";
import { notices } from "../app";
import { describeError } from "../messages/errors";
import type { Notice } from "../stores/notices";
import { IconButton } from "./IconButton";

export function NoticeBar() {
  const [trouble, install] = [notices.trouble.value, notices.update.value];
  return (
    <>
      {/* Trouble that the update mends carries the button itself. */}
      {install && install !== trouble?.offer?.run && (
        <Bar
          text={common.update.text}
          offer={{ label: common.update.accept, run: install }}
          dismiss={notices.dismissUpdate}
        />
      )}
      {trouble && (
        <Bar
          text={describeError(trouble.cause)}
          retry={trouble.retry}
          offer={trouble.offer}
          dismiss={notices.dismiss}
        />
      )}
    </>
  );
}

interface Props extends Pick<Notice, "retry" | "offer"> {
  text: string;
  dismiss: () => void;
}

function Bar({ text, retry, offer, dismiss }: Props) {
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
          {common.buttons.retry}
        </button>
      )}
      {offer && (
        <button type="button" class="button" onClick={offer.run}>
          {offer.label}
        </button>
      )}
      <IconButton icon={X} label={common.buttons.dismiss} onClick={dismiss} />
    </div>
  );
}
