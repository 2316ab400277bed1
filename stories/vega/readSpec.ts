import type { ScaleRecipe } from "../playground/scales";
import { isObject, objectsIn, parsePasted, type Json } from "./parse";
import { readScale, type Surroundings, type VegaType } from "./readScale";

/** The axes of a spec, or of one of its groups, with what they need. */
export interface PastedFrame {
  axes: Json[];
  scales: Record<string, ScaleRecipe>;
  signals: Json;
}

export interface Pasted {
  frames: PastedFrame[];
  /** The spec's `config` for axes. */
  theme: Json;
  /** The type taken for each scale that the paste gives none. */
  guesses: Record<string, VegaType>;
  /** What else had to be assumed, in sentences. */
  assumptions: string[];
}

/** A group sees the definitions of the groups round it. Its own come first. */
type Group = Record<"axes" | "scales" | "signals" | "data", Json[]>;

const FRAME_SIGNALS = ["width", "height"];

function groupsIn(spec: Json, outer?: Group): Group[] {
  const seen = (key: keyof Group) => [...objectsIn(spec[key]), ...(outer?.[key] ?? [])];
  const group = {
    axes: objectsIn(spec.axes),
    scales: seen("scales"),
    signals: seen("signals"),
    data: seen("data"),
  };
  return [group, ...objectsIn(spec.marks).flatMap((mark) => groupsIn(mark, group))];
}

function specIn(text: string): Json {
  const pieces = [parsePasted(text)].flat(2);
  const [first] = pieces;
  if (isObject(first) && ("axes" in first || "marks" in first)) return first;
  if (isObject(first) && ("encoding" in first || /vega-lite/.test(`${first.$schema}`)))
    throw new Error("This is Vega-Lite. Compile it to Vega, as its editor does, and paste that.");
  return { axes: pieces };
}

/** Reads one axis, several, or a whole Vega spec. `types` has the reader's corrections of earlier guesses. */
export function readSpec(text: string, types: Pasted["guesses"] = {}): Pasted {
  const spec = specIn(text);
  const groups = groupsIn(spec).filter(({ axes }) => axes.length);
  if (!groups.length)
    throw new Error(
      'Paste an axis, such as { "scale": "x", "orient": "bottom" }, several axes, or a Vega spec that has some.',
    );
  const guesses: Pasted["guesses"] = {};
  const assumptions = new Set<string>();

  function frameOf({ axes, scales, signals, data }: Group): PastedFrame {
    const words = new Set(JSON.stringify([axes, spec.config]).match(/[\w$]+/g));
    const values = Object.fromEntries(signals.toReversed().map(({ name, value }) => [name, value]));
    const around: Surroundings = { data, signals: values };

    const usedSignals = Object.keys(values).filter(
      (name) => words.has(name) && !FRAME_SIGNALS.includes(name),
    );
    for (const name of usedSignals)
      if (values[name] === undefined)
        assumptions.add(`Signal “${name}” has no value written out, so it is null.`);

    const names = [
      ...axes.flatMap((axis) => [axis.scale, axis.gridScale]),
      ...scales.map(({ name }) => name).filter((name) => words.has(`${name}`)),
    ].filter((name) => typeof name === "string");
    const recipes = [...new Set(names)].map((name) => {
      const definition = scales.find((scale) => scale.name === name) ?? {};
      const own = axes.filter((axis) => axis.scale === name);
      const chosen = Object.hasOwn(types, name) ? types[name] : undefined;
      const { recipe, guess, assumed = [] } = readScale(definition, own, around, chosen);
      if (guess) guesses[name] = guess;
      for (const each of assumed) assumptions.add(`Scale “${name}”: ${each}.`);
      return [name, recipe];
    });
    return {
      axes,
      scales: Object.fromEntries(recipes),
      signals: Object.fromEntries(usedSignals.map((name) => [name, values[name] ?? null])),
    };
  }

  const frames = groups.map(frameOf);
  if (groups.length > (objectsIn(spec.axes).length ? 1 : 0))
    assumptions.add("The axes of each group mark are drawn once, in a frame of their own.");
  const config = Object.entries(isObject(spec.config) ? spec.config : {});
  const theme = Object.fromEntries(config.filter(([name]) => name.startsWith("axis")));
  return { frames, theme, guesses, assumptions: [...assumptions] };
}
