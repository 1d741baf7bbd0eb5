import { coaching } from "messages:coaching";
import { common } from "messages:common";
import { BookOpen, type LucideIcon, X } from "lucide-preact";
import type { TechniqueId } from "pencilmark";
import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { coach, navigation } from "../../app";
import { nameOf } from "../../messages/techniques/names";
import { IconButton } from "../IconButton";

/** What the panel says. Every kind of panel is a function that returns one. */
export interface Content {
  title: string;
  icon?: LucideIcon;
  tone?: "plain" | "aside" | "good" | "festive" | "bad" | "busy";
  /** Beside the title. */
  detail?: string;
  /** Read out when it changes. */
  text?: ComponentChildren;
  /** Under the text, and not read out. */
  extra?: ComponentChildren;
  actions?: ComponentChildren;
  /** Links to its entry in the guide. */
  technique?: TechniqueId;
  /** In the corner, where a card that is not permanent has its close button. */
  corner?: ComponentChildren;
  isPermanent?: boolean;
}

/** The one card. Its elements stay in place as the content changes, which a live region needs. */
export function Card({
  title,
  icon: Icon,
  tone,
  detail,
  text,
  extra,
  actions,
  technique,
  corner,
  isPermanent,
}: Content) {
  const card = useRef<HTMLElement>(null);
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => {
    scroller.current?.scrollTo(0, 0);
  }, [title, detail]);
  const hadFocus = card.current?.contains(document.activeElement);
  useEffect(() => {
    // The button that was pressed may be gone. Without this, the keyboard would start again from the top of the page.
    if (!hadFocus || document.activeElement !== document.body) return;
    const next = card.current?.querySelector<HTMLElement>(".panel-actions button");
    (next ?? document.querySelector<HTMLElement>("[role=gridcell][tabindex='0']"))?.focus();
  });
  return (
    <section ref={card} class="panel" data-tone={tone} aria-label={coaching.label}>
      <div
        ref={scroller}
        class="panel-text"
        tabIndex={isPermanent && (tone === "plain" || tone === "aside" || tone === "busy") ? undefined : 0}
      >
        <div role="status">
          <h2>
            {Icon && <Icon aria-hidden />}
            {title} {detail && <small>{detail}</small>}
          </h2>
          {text}
        </div>
        {extra}
      </div>
      {actions && <div class="panel-actions">{actions}</div>}
      <div class="panel-corner">
        {technique && (
          <IconButton
            icon={BookOpen}
            label={coaching.aboutTechnique({ technique: nameOf(technique) })}
            onClick={() => navigation.openGuide(technique)}
          />
        )}
        {corner}
        {!isPermanent && <IconButton icon={X} label={common.buttons.close} onClick={coach.close} />}
      </div>
    </section>
  );
}

export function Action({ label, onClick, isPrimary }: { label: string; onClick: () => void; isPrimary?: boolean }) {
  return (
    <button type="button" class={isPrimary ? "button primary" : "button"} onClick={onClick}>
      {label}
    </button>
  );
}
