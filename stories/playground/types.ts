import type { AxisFrameProps, FrameAxis } from "axiskit";

/** What the playground has controls for. .storybook/playgroundProps.ts reads this type. */
export type EditableProps = FrameAxis &
  Pick<AxisFrameProps, "width" | "height" | "padding" | "margin">;

export interface PropInfo {
  name: string;
  description: string;
  defaultValue: string;
  /** The type as it is written. */
  type: string;
  /** The members of the type's union, with aliases expanded. */
  members: string[];
  /** The string literals among them. */
  choices: string[];
}

/** The controls' values, by name. */
export type Args = Record<string, unknown>;

export interface Row {
  value: number | Date | string;
  measure: number;
}
