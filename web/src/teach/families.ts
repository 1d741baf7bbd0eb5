// How the guide groups the techniques, in the order in which to learn them.
import { FAMILIES, type FamilyId, TECHNIQUES, type TechniqueId } from "pencilmark/catalogue";

export type Family = FamilyId;

export const families = Object.entries(FAMILIES) as [Family, TechniqueId[]][];

export const guideOrder = families.flatMap(([, members]) => members);

export const familyOf = (technique: TechniqueId): Family => TECHNIQUES[technique].family;
