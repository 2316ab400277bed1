import { hiddenLabelsOf } from "./hiddenLabels.js";
import { InteractivePart } from "./InteractivePart.js";
import { useInteractiveRoot } from "./useInteractiveRoot.js";

export const interaction = {
  name: "interaction",
  Part: InteractivePart,
  useRoot: useInteractiveRoot,
  hiddenLabelsOf,
} as const;
