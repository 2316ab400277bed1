import type { ValueRef, ValueRule } from "../encode/channels.js";
import { evaluate, needsEvaluation } from "../encode/evaluate.js";
import type { Scope } from "../encode/scope.js";
import type { LabelFormat } from "../labels/label.js";
import { AxisError } from "../shared/errors.js";
import { isObject, type Dictionary } from "../shared/objects.js";
import type { TickCount } from "../ticks/interval.js";
import type { AxisLayoutProps } from "./axisProps.js";

type Literal<T> = Exclude<T, ValueRef | readonly ValueRule[] | null>;

/** The props with the theme applied and references evaluated, but for those in PER_ITEM. */
export type Options = Omit<
  { [Name in keyof AxisLayoutProps]: Literal<AxisLayoutProps[Name]> },
  "format" | "tickCount" | "values" | "encode" | "crossAt" | "fit"
> &
  Pick<AxisLayoutProps, "encode" | "crossAt" | "fit"> & {
    format?: LabelFormat<unknown>;
    tickCount?: TickCount;
    values?: unknown[];
  };

/** Props that are evaluated for each tick or label, since they may refer to its datum. */
const PER_ITEM =
  /(Cap|Color|Dash|(Dash|label|tick)Offset|Opacity|Width|Size|Align|Angle|Baseline|Font|Style|Weight|Limit|Height|labelPadding)$/;
/** Props whose objects only look like references. */
const NEVER_REFS = /^(crossAt|signals|scales|theme|encode)$/;

const CHOICES: Record<string, unknown[]> = {
  formatType: ["number", "time", "utc"],
  labelOverlap: ["parity", "greedy"],
  tickBand: ["center", "extent"],
  titleAnchor: ["start", "middle", "end"],
};

const KINDS = { measureText: "function", theme: "object", encode: "object" };

/** A size in pixels. A CSS length would silently count as 0. */
export function checkPixels(prop: string, size: unknown, fix = "Pass a number of pixels."): void {
  if (typeof size === "string" && isNaN(Number(size))) throw new AxisError(prop, size, fix);
}

/** Evaluates the references among `options`, in place, and checks the results. */
export function resolveOptions(options: Dictionary, scope: Scope): Options {
  for (const name in options) {
    const value = options[name];
    if (
      typeof value === "object" &&
      needsEvaluation(value) &&
      !NEVER_REFS.test(name) &&
      !PER_ITEM.test(name)
    ) {
      options[name] = evaluate(value, scope) ?? undefined;
    }
  }
  for (const name in CHOICES) {
    const value = options[name];
    if (typeof value === "string" && !CHOICES[name].includes(value))
      throw new AxisError(name, value, `Use one of: ${CHOICES[name].join(", ")}.`);
  }
  for (const name of ["values", "groups"]) {
    if (options[name] != null && !Array.isArray(options[name]))
      throw new AxisError(name, options[name], "Pass an array.");
  }
  for (const name in KINDS) {
    const kind = KINDS[name as keyof typeof KINDS];
    if (options[name] != null && typeof options[name] !== kind)
      throw new AxisError(name, options[name], `Pass the ${kind} itself.`);
  }
  checkPixels("width", options.width);
  checkPixels("height", options.height);
  if (isObject(options.title) && "$$typeof" in options.title)
    throw new AxisError("title", "JSX", "Pass a string, or a list of lines.");
  return options as Options;
}
