import type { PlotOptions } from "@observablehq/plot";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { plotForPage } from "../../ui/plot";

const USUAL_FONT_SIZE = 16;

const textZoom = () => Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / USUAL_FONT_SIZE;

/** A plot as wide as its place. A table nearby holds the same numbers, so to a screen reader it is one image. */
export function Chart({ label, options }: { label: string; options: (width: number) => PlotOptions }) {
  const holder = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const measure = () => setWidth(Math.round((holder.current?.clientWidth ?? 0) / textZoom()));
    const observer = new ResizeObserver(measure);
    if (holder.current) observer.observe(holder.current);
    measure();
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    if (width > 0) holder.current?.replaceChildren(plotForPage({ ...options(width), width }));
  }, [options, width]);
  return <div ref={holder} class="chart" role="img" aria-label={label} />;
}
