import { editorialTheme, minimalTheme, scientificTheme } from "axiskit";
import * as vegaThemes from "vega-themes";
import { datasets } from "./datasets";
import { sampleMarkers, type MarkerSample } from "./markers";
import * as presets from "./presets";
import { scaleRecipe, scaleTypes, type ScaleRecipe, type ScaleType } from "./scales";
import { FIT_PREFIX, type Args, type Row } from "./types";

/** All that the controls decide, as data: the preview draws it and the code prints it. */
export interface Chart {
  credit: string;
  rows: Row[];
  horizontal: boolean;
  pointer: boolean;
  scales: Record<string, ScaleRecipe>;
  axes: Args[];
  frame: Args;
}

export const ownThemes = { minimalTheme, editorialTheme, scientificTheme };
export const themes = Object.fromEntries(
  Object.entries({ ...ownThemes, ...vegaThemes }).filter(([name]) => name !== "version"),
);

/** The presets that each prop offers. */
export const presetsFor: Record<string, (keyof typeof presets)[]> = {
  convert: ["inThousands"],
  encode: ["redOnHover", "boldEnds"],
  groups: ["byFirstFourCharacters", "byLastWord"],
  isItemPressed: ["isFirst"],
  measureText: ["eightPixelsPerCharacter"],
  onItemClick: ["logItem"],
  onItemHover: ["logItem"],
  renderLabel: ["underlined"],
};

const OPPOSITE: Args = { top: "bottom", bottom: "top", left: "right", right: "left" };

const DARK_THEME = /^(dark|carbong90|carbong100)$/;

/** Each of Vega's themes is made for one page, whatever the toolbar says. */
function pageFor(theme: unknown) {
  if (!(`${theme}` in vegaThemes)) return undefined;
  return DARK_THEME.test(`${theme}`)
    ? { background: "#262626", color: "#eee" }
    : { background: "#fff", color: "#000" };
}

/** A cleared control holds an empty value. */
const whatIsSet = (args: Args): Args =>
  Object.fromEntries(
    Object.entries(args).filter(
      ([, value]) => value != null && value !== "" && JSON.stringify(value) !== "{}",
    ),
  );

/** The options of `fit` have a control each, named as `fit wrap` is. */
function withFitOptions(props: Args): Args {
  const entries = Object.entries(props);
  const isOption = ([name]: [string, unknown]) => name.startsWith(FIT_PREFIX);
  const options = entries
    .filter(isOption)
    .map(([name, value]) => [name.slice(FIT_PREFIX.length), value]);
  const others = Object.fromEntries(entries.filter((entry) => !isOption(entry)));
  return options.length && props.fit !== false
    ? { ...others, fit: Object.fromEntries(options) }
    : others;
}

export function describeChart(args: Args): Chart {
  const {
    data,
    scale,
    pointer,
    theme,
    width,
    height,
    padding,
    margin,
    locale,
    timeZone,
    signals,
    ...props
  } = whatIsSet(args);
  const dataset = datasets[data as keyof typeof datasets] ?? datasets.earthquakes;
  const type = (scale ?? "linear") as ScaleType;
  const column = scaleTypes[type][1];
  const rows = dataset.rows.map((row) => ({ value: row[column], measure: row.measure }));
  const values = rows.map((row) => row.value);
  const horizontal = props.orient !== "left" && props.orient !== "right";

  const scales: Chart["scales"] = {
    main: scaleRecipe(type, values),
    measure: scaleRecipe("linear", [0, ...rows.map((row) => row.measure)]),
  };
  for (const name in presetsFor)
    if (name in props) props[name] = { ...presets }[props[name] as keyof typeof presets];
  if (props.markers) props.markers = sampleMarkers(props.markers as MarkerSample, values);
  const axes: Args[] = [
    { scale: "main", title: dataset.titles[column], ...withFitOptions(props) },
    {
      scale: "measure",
      orient: horizontal ? "left" : "bottom",
      title: dataset.titles.measure,
      nice: true,
    },
  ];
  if (props.alignTo) {
    scales.reference = scaleRecipe("linear", [0, 1]);
    axes.push({ scale: "reference", orient: OPPOSITE[props.orient as string], format: "%" });
  }

  const frame = whatIsSet({
    width,
    height,
    padding,
    margin,
    locale,
    timeZone,
    signals,
    theme: themes[theme as string],
    style: pageFor(theme),
  });
  return {
    credit: dataset.credit,
    rows,
    horizontal,
    pointer: Boolean(pointer),
    scales,
    axes,
    frame,
  };
}
