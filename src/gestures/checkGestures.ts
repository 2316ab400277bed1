import type { ScaleInfo } from "../scales/read.js";
import { warnOnce } from "../shared/errors.js";

// Likely mistakes that still draw. For development only.

/** `onChange` is a valid attribute of a `<g>`, so neither the types nor React object to it. */
export function checkChangeHandler(component: string, root: object): void {
  if ("onChange" in root)
    warnOnce(`\`${component}\` never calls \`onChange\`. Use \`onValueChange\`.`);
}

/** Two limits stand for [min, max] on other scales, but on categories for just those two. */
export function checkCategoryLimits(
  { discrete, domain }: ScaleInfo,
  limits: readonly unknown[] | undefined,
): void {
  if (discrete && limits?.length === 2 && domain.length > 2)
    warnOnce(
      "On categories, `limits` lists every one of them, and not only the first and the last.",
    );
}
