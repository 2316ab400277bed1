declare const process: { env: { NODE_ENV?: string } };

// What the library says when something is wrong: errors for mistakes in the program, warnings for
// likely ones, and the limits on the size of inputs.

const LONGEST_SHOWN = 80;

function describe(value: unknown, depth = 2): string {
  if (typeof value === "function") return "a function";
  // JSON would write a function, NaN or Infinity in a list as null, so each item is described.
  if (Array.isArray(value) && depth) {
    const items = value.slice(0, LONGEST_SHOWN).map((item) => describe(item, depth - 1));
    return `[${items}]`;
  }
  try {
    return `${typeof value === "number" ? value : JSON.stringify(value)}`;
  } catch {
    // A cycle or a bigint has no JSON; its type still tells the reader something.
    return typeof value;
  }
}

function show(value: unknown): string {
  const text = describe(value);
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
}

/** A mistake in the program. The message names the prop, its value and the fix. */
export class AxisError extends Error {
  override name = "AxisError";
  /** The prop at fault. */
  declare readonly prop: string;

  constructor(prop: string, value: unknown, fix: string) {
    super(`axiskit: \`${prop}\` is ${show(value)}. ${fix}`);
    this.prop = prop;
  }
}

/** Looks up a name that the user gave, and lists the known ones if it is not among them. */
export function lookUp<T>(
  table: Readonly<Record<string, T>> | undefined,
  name: unknown,
  prop: string,
  kind: string,
): T {
  if (table && Object.hasOwn(table, name as string)) return table[name as string];
  throw new AxisError(
    prop,
    name,
    `Use a known ${kind}: ${Object.keys(table ?? {}).join(", ") || "there are none"}.`,
  );
}

/** The warnings given so far. Tests empty it, to hear one again. */
export const warned = /* @__PURE__ */ new Set<string>();

/**
 * Points out a likely mistake, once and in development only. Messages are constant, so the set
 * stays small.
 */
export function warnOnce(message: string): void {
  if (process.env.NODE_ENV === "production" || warned.has(message)) return;
  warned.add(message);
  console.warn(`axiskit: ${message}`);
}

/** Throws for a prop that needs a feature which was not passed to `createAxes` or `createFrame`. */
export function missingFeature(
  feature: string,
  prop: string,
  value: unknown,
  maker = "createAxes or createFrame",
): never {
  const fix = `It needs a feature: import { ${feature} } from "axiskit/core" and pass it to ${maker}, or import the component from "axiskit".`;
  throw new AxisError(prop, value, fix);
}

export const MAX_TICKS = 10_000;
export const MAX_CATEGORIES = 1_000_000;
export const MAX_TEXT_LENGTH = 10_000;
export const MAX_EXPRESSION_LENGTH = 10_000;
export const MAX_EXPRESSION_DEPTH = 100;

/** Throws if an input would make more than `limit` of something, before any work is spent on it. */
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
