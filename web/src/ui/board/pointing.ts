// Selecting cells by mouse, finger, pen or a screen reader's click.
import { useMemo } from "preact/hooks";
import { input } from "../../app";

/** A drag takes a cell only this near to its middle, so that a diagonal one leaves the cells beside it. */
const DRAG_REACH = 0.45;

const elementOf = (target: EventTarget | null) =>
  target instanceof Element ? target.closest<HTMLElement>("[data-cell]") : null;

const cellOf = (element: HTMLElement) => Number(element.dataset.cell);

function press({ target, ctrlKey, metaKey, shiftKey }: MouseEvent): void {
  const element = elementOf(target);
  if (!element) return;
  input.pressCell(cellOf(element), ctrlKey || metaKey || shiftKey);
  if (input.selection.value.includes(cellOf(element))) element.focus();
}

/** The grid's event handlers. */
export function usePointing() {
  return useMemo(() => {
    let pressed: { element: HTMLElement | null } | undefined;
    return {
      onPointerDown(event: PointerEvent) {
        // On a zoomed board a finger pans, so only its tap selects.
        const isPanning = input.zoomed.value && event.pointerType === "touch";
        pressed =
          event.button === 0 && event.isPrimary && !isPanning ? { element: elementOf(event.target) } : undefined;
        if (pressed) press(event);
      },
      onPointerMove({ buttons, clientX, clientY }: PointerEvent) {
        if (!pressed || buttons !== 1 || !input.canPlay.value || input.heldDigit.value !== undefined) return;
        const element = elementOf(document.elementFromPoint(clientX, clientY));
        if (!element || element === pressed.element) return;
        const { x, y, width } = element.getBoundingClientRect();
        if (Math.hypot(clientX - x - width / 2, clientY - y - width / 2) > DRAG_REACH * width) return;
        pressed.element = element;
        input.extendSelection(cellOf(element));
      },
      // Otherwise Chrome ends a quick drag with an unseen fling, and spends the next tap on stopping it.
      onTouchMove(event: TouchEvent) {
        if (pressed && event.touches.length === 1 && event.cancelable) event.preventDefault();
      },
      // The browser would focus, and so select, a cell that has just been deselected.
      onMouseDown: (event: MouseEvent) => event.preventDefault(),
      onClick(event: MouseEvent) {
        if (!pressed) press(event);
        pressed = undefined;
      },
      onDblClick({ target }: MouseEvent) {
        const element = elementOf(target);
        if (element && input.canPlay.value && input.heldDigit.value === undefined) input.selectAlike(cellOf(element));
      },
      onFocusIn({ target }: FocusEvent) {
        const element = elementOf(target);
        if (element && input.canPlay.value && !input.selection.value.includes(cellOf(element)))
          input.select(cellOf(element));
      },
    };
  }, []);
}
