// Which of the lab's parts is shown. The address names it, so that a teacher can link to one.
import { signal } from "@preact/signals";
import { LAB_ADDRESS } from "../stores/navigation";

export const VIEWS = ["compare", "matching", "sweep"] as const;

export type View = (typeof VIEWS)[number];

export const view = signal<View>("compare");

export function readView(): void {
  view.value = VIEWS.find((name) => location.hash === `${LAB_ADDRESS}=${name}`) ?? "compare";
}

export function showView(next: View): void {
  view.value = next;
  history.replaceState(null, "", next === "compare" ? LAB_ADDRESS : `${LAB_ADDRESS}=${next}`);
  scrollTo(0, 0);
}
