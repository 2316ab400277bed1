import { asRead } from "../../scales/stepped.js";
import { fitTier } from "./fitTier.js";
import { labelToFit } from "./labelToFit.js";
import { resolveFit } from "./settings.js";

export const fit = {
  name: "fit",
  settle: resolveFit,
  asRead,
  label: labelToFit,
  setTier: fitTier,
} as const;
