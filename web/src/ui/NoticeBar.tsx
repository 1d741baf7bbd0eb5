import { common } from "messages:common";
import { useSignal } from "@preact/signals";
import { RefreshCw, TriangleAlert, X } from "lucide-preact";
import { library, notices } from "../app";
import { describeError } from "../messages/errors";
import type { Notice } from "../stores/notices";
import { downloadBackup } from "./handover";
import { IconButton } from "./IconButton";

export function NoticeBar() {
  const [trouble, install] = [notices.trouble.value, notices.update.value];
  return (
    <>
      {!library.isSaving.value && <NotSaving />}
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

/** It has a place of its own and makes the backup itself, since other notices come and go, and a screen may not load. */
function NotSaving() {
  const isDismissed = useSignal(false);
  if (isDismissed.value) return null;
  const offer = { label: common.notSaving.backUp, run: () => void library.backUp(downloadBackup) };
  return <Bar text={common.notSaving.text} isWarning offer={offer} dismiss={() => (isDismissed.value = true)} />;
}

interface Props extends Pick<Notice, "retry" | "offer"> {
  text: string;
  isWarning?: boolean;
  dismiss: () => void;
}

function Bar({ text, retry, offer, isWarning, dismiss }: Props) {
  const Icon = offer && !isWarning ? RefreshCw : TriangleAlert;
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
