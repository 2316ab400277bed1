import { missingFeature } from "../../base/errors.js";
import type { Locale } from "../../base/formats/locale.js";
import { isObject, type Dictionary } from "../../base/objects.js";
import { findScale } from "../../base/scales/read.js";
import type { Zone } from "../../base/time/zone.js";
import type { AxisDatum } from "./channels.js";

// Gives the value of a prop or a channel that is not a literal: a function of the datum, one of
// Vega's references such as { scale: "x", value: 0 }, or a list of rules that each have a `test`.

/** All that an expression or a reference can reach, besides its datum. */
export interface Scope {
  signals: Readonly<Record<string, unknown>>;
  scales: Readonly<Record<string, unknown>> | undefined;
  locale: Locale;
  /** The zone of "local" dates. */
  zone: Zone;
  /** Absent without the `expressions` feature. */
  runExpression: RunExpression | undefined;
}

/** Gives the value of a Vega expression. */
export type RunExpression = (source: unknown, scope: Scope, datum: unknown) => unknown;

/**
 * Reads a key of an object's own data. It gives nothing inherited, such as `constructor`, and no
 * function, so that a saved axis cannot reach code.
 */
export function readMember(owner: unknown, key: unknown): unknown {
  const value =
    owner != null && Object.hasOwn(owner, key as string)
      ? (owner as Dictionary)[key as string]
      : undefined;
  return typeof value === "function" ? undefined : value;
}

const isRef = (value: unknown): value is Dictionary =>
  isObject(value) &&
  ("signal" in value ||
    "value" in value ||
    "field" in value ||
    "scale" in value ||
    "test" in value);

/** Whether a prop or a channel holds a reference, or a list with one, and not a literal. */
export const needsEvaluation = (value: unknown): boolean =>
  Array.isArray(value) ? value.some(isRef) : isRef(value);

/** Whether a list holds production rules, of which one applies. */
export const hasTests = (list: unknown[]): boolean =>
  list.some((rule) => isObject(rule) && rule.test != null);

function runIn(source: unknown, scope: Scope, datum: unknown): unknown {
  if (scope.runExpression) return scope.runExpression(source, scope, datum);
  return missingFeature("expressions", "signal", source);
}

function readField(field: unknown, scope: Scope, datum: unknown): unknown {
  if (!isObject(field)) return `${field}`.split(".").reduce(readMember, datum);
  if (field.group) return readMember(scope.signals, field.group);
  return readField(field.datum ?? evaluate(field, scope), scope, datum);
}

/** Where a reference starts from: its expression, its field or its constant. */
function readSource(ref: Dictionary, scope: Scope, datum?: AxisDatum): unknown {
  if (ref.signal != null) return runIn(ref.signal, scope, datum);
  return ref.field != null ? readField(ref.field, scope, datum) : ref.value;
}

function evaluateRef(ref: Dictionary, scope: Scope, datum?: AxisDatum): unknown {
  const operand = (value: unknown): number => Number(evaluate(value, scope, datum));
  let result = readSource(ref, scope, datum);
  if (ref.scale != null) {
    const named = isObject(ref.scale) ? evaluate(ref.scale, scope, datum) : ref.scale;
    const scale = findScale(named, scope.scales, "scale");
    result = result === undefined ? 0 : scale(result);
    if (ref.band) result = (result as number) + (scale.bandwidth?.() ?? 0) * operand(ref.band);
  }
  if (ref.exponent != null) result = (result as number) ** operand(ref.exponent);
  if (ref.mult != null) result = (result as number) * operand(ref.mult);
  if (ref.offset != null) result = Number(result ?? 0) + operand(ref.offset);
  return ref.round ? Math.round(result as number) : (result ?? null);
}

/** The value of a literal, a function of the datum, a reference or a list of rules. */
export function evaluate(channel: unknown, scope: Scope, datum?: AxisDatum): unknown {
  if (typeof channel === "function") return channel(datum);
  if (!needsEvaluation(channel)) return channel;
  if (!Array.isArray(channel)) return evaluateRef(channel as Dictionary, scope, datum);
  // A list with no test is a literal that holds references: `values: [0, { signal: "goal" }]`.
  if (channel.length > 1 && !hasTests(channel))
    return channel.map((entry) => evaluate(entry, scope, datum));
  const rule = channel.find(
    (entry) => entry && (entry.test == null || runIn(entry.test, scope, datum)),
  );
  return rule ? evaluateRef(rule, scope, datum) : null;
}
