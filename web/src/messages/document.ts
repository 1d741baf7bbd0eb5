import { site } from "messages:site";
import { ENGLISH, language } from "./language";

/** The build writes the English into index.html. This puts another language in its place. */
export function labelDocument(): void {
  document.documentElement.lang = language().locale;
  if (language() === ENGLISH) return;
  document.title = site.title;
  document.querySelector("meta[name=description]")?.setAttribute("content", site.description);
}
