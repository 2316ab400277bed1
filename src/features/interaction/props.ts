import type { FocusEvent, KeyboardEvent, MouseEvent, PointerEvent } from "react";

declare module "../../react/props.js" {
  interface InteractionProps<Value> {
    /**
     * Called when an interactive item is clicked, or activated by Enter or Space.
     * @remarks The item has `part`, `value`, `label`, `index` and `name`. The labels answer, unless
     * `encode` marks other parts as interactive. Those answer only to the pointer.
     * @default none
     */
    onItemClick?: (item: AxisItem<Value>, event: MouseEvent | KeyboardEvent) => void;
    /**
     * Called when the pointer or the focus reaches an interactive item, and with null when it
     * leaves.
     * @remarks It also gets null when the item is removed. After a touch, the hover lasts until the
     * next touch.
     * @default none
     */
    onItemHover?: (item: AxisItem<Value> | null, event: PointerEvent | FocusEvent) => void;
    /**
     * Says whether a label that has `onItemClick` is switched on, as a filter's is.
     * @remarks Screen readers get it as `aria-pressed`.
     * @default none
     */
    isItemPressed?: (item: AxisItem<Value>) => boolean;
  }
}
