// What the parts of a drawing mean. A style without a message needs no explaining.
import { legend } from "messages:legend";
import type { CellStyle, MarkStyle } from "../teach/drawing";

const frames: Partial<Record<CellStyle, string>> = legend.cells;
const marks: Partial<Record<MarkStyle, string>> = legend.marks;

export const frameLabel = (style: CellStyle): string | undefined => frames[style];
export const markLabel = (style: MarkStyle): string | undefined => marks[style];
