import { techniques } from "messages:techniques";
import type { TechniqueId } from "pencilmark";

export const nameOf = (technique: TechniqueId): string => techniques[technique].name;

/** A technique's idea, in a line that gives away nothing about the board. */
export const ideaOf = (technique: TechniqueId): string => techniques[technique].idea;
