import type { ValueInput } from "../scales/axisScale.js";

/** The name of one line of a chart. */
export interface EndLabel<Value = unknown> {
  /** The line's last value. @default required */
  value: ValueInput<Value> | null | undefined;
  /** The name. A "\n" starts a new line. @default required */
  text: string;
  /** The colour of the name and of its leader. @default that of labels */
  color?: string;
}
