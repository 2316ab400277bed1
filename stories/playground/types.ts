import type { AxisFrameProps, FitOptions, FrameAxis } from "axiskit";

/** What the playground has controls for. .storybook/playgroundProps.ts reads this type. */
export type EditableProps = FrameAxis &
  Pick<AxisFrameProps, "width" | "height" | "padding" | "margin">;

/** And the options of `fit`, whose controls have this before their names. Storybook reads a dot as a path. */
export type EditableFit = FitOptions;
export const FIT_PREFIX = "fit ";

export interface PropInfo {
  name: string;
  description: string;
  defaultValue: string;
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
