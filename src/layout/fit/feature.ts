import { labelToFit } from "./labelToFit.js";
import { resolveFit } from "./settings.js";

export const fit = { name: "fit", settle: resolveFit, label: labelToFit } as const;
