import { AxisError } from "../shared/errors.js";

/** A span that was worked out from no data is no least span. */
export function readMinSpan(given: unknown): number {
  const span = given ?? 0;
  if (typeof span === "number" && !Number.isFinite(span)) return 0;
  if (typeof span === "number" && span >= 0) return span;
  const fix = "Pass 0 or more: data units, milliseconds or a number of categories.";
  throw new AxisError("minSpan", given, fix);
}

export function checkCallback(prop: string, given: unknown): void {
  if (given != null && typeof given !== "function")
    throw new AxisError(prop, given, "Pass a function.");
}
