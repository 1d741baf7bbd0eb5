import { clues } from "messages:clues";
import { common } from "messages:common";
import { formats } from "messages:formats";
import { starting } from "messages:starting";
import { useSignal } from "@preact/signals";
import { ChevronDown } from "lucide-preact";
import { useEffect } from "preact/hooks";
import { settings } from "../../app";
import { ADDED_VARIANTS, type AddedVariant, CLUES_OF_VARIANT, type Recipe, variantsFor } from "../../game/recipes";
import { KINDS, type Kind, nearestBoard, SIZES } from "../../game/variants";
import { list, paragraph } from "../../messages/joining";
import { Choices } from "../Choices";
import { useAddable, useSizes } from "./offers";

const [CLASSIC, ...OTHER_KINDS] = KINDS;
const FAVOURITES = [CLASSIC, "killer", ...OTHER_KINDS] as const;

export function chosenRecipe(): Recipe {
  const { board, variants } = settings.current.value;
  return { ...nearestBoard(board), variants: variantsFor(board, variants) };
}

function chooseRecipe({ variants, ...board }: Recipe): void {
  settings.change({ board: nearestBoard(board), variants });
}

const nameOf = (variant: AddedVariant) => clues.kinds[CLUES_OF_VARIANT[variant][0]].variant;

/** Nothing for other clues on a classic board, so that Classic can be picked to clear them. */
function favouriteOf({ kind, variants }: Recipe): Kind | "killer" | undefined {
  if (kind !== "classic" || variants.length === 0) return kind;
  return variants.includes("killer") ? "killer" : undefined;
}

export function BoardPicker() {
  const recipe = chosenRecipe();
  const { kind, size, variants } = recipe;
  const sizes = useSizes(recipe);
  useEffect(() => {
    if (sizes && !sizes.includes(size)) chooseRecipe({ ...recipe, ...nearestBoard(recipe, sizes) });
  }, [sizes, size]);
  const boardRule = kind === "classic" && variants.length > 0 ? [] : [common.kinds[kind].rule];
  return (
    <div class="board-picker">
      <Choices
        legend={starting.variant}
        options={FAVOURITES}
        value={favouriteOf(recipe)}
        label={(option) => (option === "killer" ? nameOf(option) : common.kinds[option].name)}
        onChange={(option) =>
          chooseRecipe(
            option === "killer" ? { size, kind: "classic", variants: [option] } : { size, kind: option, variants: [] },
          )
        }
      />
      <MoreVariants recipe={recipe} />
      <small>{paragraph(...boardRule, ...variants.map((variant) => starting.rules[variant]))}</small>
      <Choices
        legend={starting.size}
        options={sizes ?? SIZES[kind].filter((each) => each <= 16)}
        value={size}
        label={(each) => formats.shape({ size: each })}
        onChange={(each) => chooseRecipe({ ...recipe, size: each })}
      />
    </div>
  );
}

function MoreVariants({ recipe }: { recipe: Recipe }) {
  const isOpen = useSignal(false);
  const isFavourite = recipe.variants.length === (favouriteOf(recipe) === "killer" ? 1 : 0);
  return (
    <details class="more-variants" onToggle={({ currentTarget }) => (isOpen.value = currentTarget.open)}>
      <summary>
        {isFavourite ? starting.more : starting.chosen({ variants: list(recipe.variants.map(nameOf)) })}
        <ChevronDown aria-hidden />
      </summary>
      {isOpen.value && <VariantBoxes recipe={recipe} />}
    </details>
  );
}

function VariantBoxes({ recipe }: { recipe: Recipe }) {
  const { variants } = recipe;
  const addable = useAddable(recipe);
  const toggle = (variant: AddedVariant) => {
    const next = variants.includes(variant) ? variants.filter((each) => each !== variant) : [...variants, variant];
    chooseRecipe({ ...recipe, variants: variantsFor(recipe, next) });
  };
  return (
    <fieldset class="choices" aria-label={starting.more}>
      {variantsFor(recipe, ADDED_VARIANTS).map((variant) => (
        <label key={variant}>
          <input
            type="checkbox"
            checked={variants.includes(variant)}
            disabled={!variants.includes(variant) && !addable.includes(variant)}
            onChange={() => toggle(variant)}
          />
          {nameOf(variant)}
        </label>
      ))}
    </fieldset>
  );
}
