import { type PlotOptions, plot } from "@observablehq/plot";

export function plotForPage(options: PlotOptions): Element {
  const chart = plot(options);
  // The page's policy allows no inline style sheet, and a table says all that Plot's own labels would.
  chart.querySelector("style")?.remove();
  for (const part of chart.querySelectorAll("[aria-label]")) part.removeAttribute("aria-label");
  chart.setAttribute("aria-hidden", "true");
  return chart;
}
