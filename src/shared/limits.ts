import { AxisError } from "./errors.js";

export const MAX_TICKS = 10_000;
export const MAX_CATEGORIES = 1_000_000;
export const MAX_TEXT_LENGTH = 10_000;
export const MAX_EXPRESSION_LENGTH = 10_000;
export const MAX_EXPRESSION_DEPTH = 100;

/** Refuses an input before any work is spent on it. */
export function checkLimit(
  prop: string,
  value: unknown,
  amount: number,
  limit: number,
  unit: string,
): void {
  if (amount > limit)
    throw new AxisError(
      prop,
      value,
      `That makes ${Math.ceil(amount)} ${unit}; keep to ${limit} or fewer.`,
    );
}

/** Refuses a line of text that is too long to measure and shorten. */
export function checkLength(prop: string, text: unknown): void {
  if (typeof text !== "string" || text.length <= MAX_TEXT_LENGTH) return;
  for (const line of text.split("\n"))
    checkLimit(prop, line, line.length, MAX_TEXT_LENGTH, "characters");
}
