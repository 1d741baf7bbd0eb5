import { site } from "messages:site";
import { language } from "./language";

/** The build writes the English into index.html. This puts the language in use in its place. */
export function labelDocument(): void {
  document.documentElement.lang = language().locale;
  document.title = site.title;
  document.querySelector("meta[name=description]")?.setAttribute("content", site.description);
}
