import { extent } from "d3-array";
import { datasets } from "../playground/datasets";
import { scaleTypes, type ScaleRecipe } from "../playground/scales";
import { canSort, rangeRises, sortedValues } from "./order";
import { isObject, type Json } from "./parse";

/** The types of Vega's scales that an axis can show. */
export const VEGA_TYPES = [
  "linear",
  "log",
  "pow",
  "sqrt",
  "symlog",
  "time",
  "utc",
  "band",
  "point",
] as const;
export type VegaType = (typeof VEGA_TYPES)[number];

/** What a scale's definition can refer to. */
export interface Surroundings {
  data: Json[];
  signals: Json;
}

export interface ReadScale {
  recipe: ScaleRecipe;
  /** What had to be assumed, each as the end of a sentence about the scale. */
  assumed?: string[];
  /** Set if the type is a guess, which the reader may change. */
  guess?: VegaType;
}

/** The members of a definition that are also methods of d3's scale, for the types that have them. */
const SETTINGS: Partial<Record<VegaType, string[]>> = {
  band: ["padding", "paddingInner", "paddingOuter", "align"],
  point: ["padding", "align"],
  log: ["base"],
  pow: ["exponent"],
  symlog: ["constant"],
};
const STARTS_AT_ZERO = ["linear", "pow", "sqrt"];
const SAMPLE_ROWS = datasets["Seattle weather"].rows.slice(0, 12);
const LOG_SAMPLE = [1, 10_000];

const isVegaType = (type: unknown): type is VegaType => VEGA_TYPES.some((known) => known === type);

const resolve = (value: unknown, { signals }: Surroundings): unknown =>
  isObject(value) && "signal" in value ? signals[String(value.signal)] : value;

/** The type that an axis's own properties point to. */
function guessType(axes: Json[]): VegaType {
  const values = axes.flatMap((axis) => (Array.isArray(axis.values) ? axis.values : []));
  const texts = values.filter((value) => typeof value === "string");
  const showsTime = ({ format, formatType, tickCount }: Json) =>
    /%[-_0]?[a-z]/i.test(JSON.stringify(format ?? "")) ||
    /time|utc/.test(`${formatType}`) ||
    typeof tickCount === "string" ||
    (isObject(tickCount) && "interval" in tickCount);
  if (axes.some(showsTime) || texts.some((text) => /^\d{4}-\d\d/.test(text))) return "utc";
  return texts.length || axes.some((axis) => "tickBand" in axis) ? "band" : "linear";
}

/** The values of a domain, if the paste holds them: written out, in a signal, or in data that are not transformed. */
function valuesOf(given: unknown, around: Surroundings): unknown[] | undefined {
  const domain = resolve(given, around);
  if (Array.isArray(domain)) return domain.map((value) => resolve(value, around));
  if (!isObject(domain)) return undefined;
  const { values, transform } = around.data.find(({ name }) => name === domain.data) ?? {};
  if (!Array.isArray(values) || transform) return undefined;
  // Vega puts a row that is a plain value under "data".
  const rows = values.map((row): Json => (isObject(row) ? row : { data: row }));
  return sortedValues(rows, [domain.fields ?? domain.field].flat(), domain.sort);
}

function domainOf(
  type: VegaType,
  values: unknown[],
  definition: Json,
  around: Surroundings,
): unknown[] {
  const column = scaleTypes[type][1];
  if (column === "category") return [...new Set(values)];
  const numbers = values.map((value) =>
    column === "time" ? +new Date(value as string) : Number(value),
  );
  const isWrittenOut = Array.isArray(resolve(definition.domain, around));
  const domain = isWrittenOut ? numbers : (extent(numbers) as number[]);
  const last = domain.length - 1;
  if (definition.name && (definition.zero ?? STARTS_AT_ZERO.includes(type))) {
    domain[0] = Math.min(0, domain[0]);
    domain[last] = Math.max(0, domain[last]);
  }
  domain[0] = Number(resolve(definition.domainMin, around) ?? domain[0]);
  domain[last] = Number(resolve(definition.domainMax, around) ?? domain[last]);
  return column === "time" ? domain.map((time) => new Date(time)) : domain;
}

const sampleFor = (type: VegaType): unknown[] =>
  type === "log" ? LOG_SAMPLE : SAMPLE_ROWS.map((row) => row[scaleTypes[type][1]]);

const isComplete = (values: unknown[] | undefined): values is unknown[] =>
  !!values?.length && !values.includes(undefined);

/** A scale as the paste defines it. What it leaves out is taken from the scale's axes, or from a sample. */
export function readScale(
  definition: Json,
  axes: Json[],
  around: Surroundings,
  chosenType?: VegaType,
): ReadScale {
  const given = valuesOf(definition.domain, around);
  if (definition.type === "ordinal" && !axes.length)
    return {
      recipe: {
        factory: "scaleOrdinal",
        valueType: "string | number, unknown",
        calls: [
          ["domain", given ?? []],
          ["range", valuesOf(definition.range, around) ?? []],
        ],
      },
    };

  const stated = definition.name ? (definition.type ?? "linear") : undefined;
  const type = isVegaType(stated) ? stated : (chosenType ?? guessType(axes));
  const ticks = axes.flatMap((axis) => valuesOf(axis.values, around) ?? []);
  const values = [given, ticks].find(isComplete) ?? sampleFor(type);
  const domain = domainOf(type, values, definition, around);

  const [factory, column] = scaleTypes[type];
  // A frame runs numbers and dates upward, and all else rightward or downward.
  const isVertical = /left|right/.test(`${axes[0]?.orient}`);
  const risesInFrame = column === "category" || !isVertical;
  const rises = axes.length ? rangeRises(definition.range, column === "category") : risesInFrame;
  const isReversed = !!resolve(definition.reverse, around) !== (rises === !risesInFrame);
  const calls: ScaleRecipe["calls"] = [["domain", isReversed ? domain.toReversed() : domain]];
  for (const name of SETTINGS[type] ?? []) {
    const value = resolve(definition[name], around);
    if (value != null) calls.push([name, value]);
  }
  if (definition.nice && column !== "category") calls.push(["nice"]);
  const namesNumbers = column === "category" && typeof domain[0] === "number";

  const standIn = values === ticks ? "the axis’s values" : "a sample";
  return {
    recipe: { factory, valueType: namesNumbers ? "number" : undefined, calls },
    guess: type === stated ? undefined : type,
    assumed: [
      values !== given && `its domain is not in the paste, so it is ${standIn}`,
      !canSort(Object(definition.domain).sort) &&
        "its sort is not known here, so it has the order of the data",
      definition.range != null &&
        rises === undefined &&
        "its range cannot be worked out, so it runs the usual way",
    ].filter((sentence) => typeof sentence === "string"),
  };
}
