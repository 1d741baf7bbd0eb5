// Asking the engine what it can make, so that New game offers nothing else.
import { useSignal } from "@preact/signals";
import type { Level, Technique } from "pencilmark";
import { useEffect } from "preact/hooks";
import { engines, notices } from "../../app";
import { ADDED_VARIANTS, type AddedVariant, type Recipe, recipeOptions, variantsFor } from "../../game/recipes";
import { SIZES } from "../../game/variants";
import { levelsOf } from "../../stores/puzzles/making";

/** The answer for the recipe before stays until the engine has answered. */
function useAnswer<Answer>(recipe: Recipe, ask: (recipe: Recipe) => Promise<Answer>): Answer | undefined {
  const answer = useSignal<Answer | undefined>(undefined);
  useEffect(() => {
    let isCurrent = true;
    const run = () =>
      ask(recipe).then(
        (found) => {
          if (isCurrent) answer.value = found;
        },
        (error: unknown) => notices.report(error, run),
      );
    void run();
    return () => (isCurrent = false);
  }, [JSON.stringify(recipe)]);
  return answer.value;
}

async function workable<Option>(options: Option[], recipeWith: (option: Option) => Recipe): Promise<Option[]> {
  const levels = await Promise.all(options.map((option) => levelsOf(engines, recipeOptions(recipeWith(option)))));
  return options.filter((_, index) => levels[index]?.length);
}

const sizesOf = (recipe: Recipe) => workable(SIZES[recipe.kind], (size) => ({ ...recipe, size }));

export const useLevels = (recipe: Recipe): Level[] =>
  useAnswer(recipe, (asked) => levelsOf(engines, recipeOptions(asked))) ?? [];

export const useTechniques = (recipe: Recipe): Technique[] =>
  // A broken engine is reported when it is asked for the levels.
  useAnswer(recipe, (asked) => engines.quick.call("techniques", [recipeOptions(asked)]).catch(() => [])) ?? [];

/** Nothing until the engine has answered for these very variants. */
export function useSizes(recipe: Recipe): number[] | undefined {
  const key = `${recipe.kind} ${recipe.variants}`;
  const answer = useAnswer({ ...recipe, size: 0 }, async (asked) => ({
    key,
    sizes: asked.variants.length > 0 ? await sizesOf(asked) : undefined,
  }));
  if (recipe.variants.length === 0) return SIZES[recipe.kind];
  return answer?.key === key ? answer.sizes : undefined;
}

/** The variants that can join the recipe. What works at any size works on 9×9. */
export const useAddable = (recipe: Recipe): AddedVariant[] =>
  useAnswer({ ...recipe, size: 9 }, (asked) =>
    workable(ADDED_VARIANTS, (added) => ({ ...asked, variants: variantsFor(asked, [...asked.variants, added]) })),
  ) ?? ADDED_VARIANTS;
