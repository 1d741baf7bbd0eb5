/** Calls `close` on a click that begins and ends on a dialog's backdrop. Safari lacks `closedby`, which does this. */
export function closeOnClickOutside(dialog: HTMLDialogElement, close: () => void): void {
  const isOutside = ({ target, clientX, clientY }: MouseEvent) => {
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    return target === dialog && (clientX < left || clientX > right || clientY < top || clientY > bottom);
  };
  let beganOutside = false;
  dialog.addEventListener("pointerdown", (event) => {
    beganOutside = isOutside(event);
  });
  dialog.addEventListener("click", (event) => beganOutside && isOutside(event) && close());
}
