import type { Dictionary } from "../../base/objects.js";

// The `classNames` of an axis. Unlike other props, those of a theme and of the axis add up.

/** The `data-part` of each group that takes a class. */
type PartName =
  | "labels"
  | "title"
  | "groups"
  | "factor"
  | "domain"
  | "ticks"
  | "minor-ticks"
  | "grid"
  | "minor-grid"
  | "markers"
  | "tier"
  | "end-labels"
  | "ramp"
  | "pointer"
  | "brush"
  | "zoom"
  | "selection";

/** A class for each `data-part`. A name with a hyphen may be written in camel case. */
export type ClassNames = {
  readonly [Part in PartName | "minorTicks" | "minorGrid" | "endLabels"]?: string | false | null;
};

/** The classes of an axis once they are added up, by `data-part`. */
export type PartClasses = { readonly [Part in PartName]?: string };

declare module "./axisProps.js" {
  interface AxisOptions<Value> {
    /** A class for each `data-part`, added to the theme's. @default none */
    classNames?: ClassNames;
  }

  interface AxisTheme {
    /** A class for each `data-part` of every axis. */
    classNames?: ClassNames;
  }
}

/** Each class is written once, though a theme may reach an axis both from a provider and a frame. */
export const joinClasses = (...classes: unknown[]): string | undefined =>
  [...new Set(classes.filter(Boolean).join(" ").split(" "))].join(" ") || undefined;

/** Adds up the classes of each part. It gives nothing if no part has one. */
export function addClasses(...all: unknown[]): PartClasses | undefined {
  let sum: Dictionary | undefined;
  for (const classNames of all as (Dictionary | undefined)[]) {
    for (const key in classNames) {
      const part = key.replace(/[A-Z]/, "-$&").toLowerCase();
      (sum ??= {})[part] = joinClasses(sum[part], classNames[key]);
    }
  }
  return sum;
}
