import * as vegaThemes from "vega-themes";
import { datasets } from "./datasets";
import * as presets from "./presets";
import { scaleRecipe, scaleTypes, type ScaleRecipe, type ScaleType } from "./scales";
import type { Args, Row } from "./types";

/** All that the controls decide, as data: the preview draws it and the code prints it. */
export interface Chart {
  credit: string;
  rows: Row[];
  horizontal: boolean;
  scales: Record<string, ScaleRecipe>;
  axes: Args[];
  frame: Args;
  page: { background: string; color: string };
}

export const themes = Object.fromEntries(
  Object.entries(vegaThemes).filter(([name]) => name !== "version"),
);

/** The presets that each prop offers. */
export const presetsFor: Record<string, (keyof typeof presets)[]> = {
  encode: ["redOnHover", "boldEnds"],
  groups: ["byFirstFourCharacters", "byLastWord"],
  measureText: ["eightPixelsPerCharacter"],
  onItemClick: ["logItem"],
  onItemHover: ["logItem"],
  renderLabel: ["underlined"],
};

const LIGHT = { background: "#fff", color: "#1c2330" };
const DARK = { background: "#262626", color: "#eee" };
const DARK_THEME = /^(dark|carbong90|carbong100)$/;
const OPPOSITE: Args = { top: "bottom", bottom: "top", left: "right", right: "left" };

/** A cleared control holds an empty value. */
const whatIsSet = (args: Args): Args =>
  Object.fromEntries(
    Object.entries(args).filter(
      ([, value]) => value != null && value !== "" && JSON.stringify(value) !== "{}",
    ),
  );

export function describeChart(args: Args): Chart {
  const {
    data,
    scale,
    page,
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
  const horizontal = props.orient !== "left" && props.orient !== "right";
  const dark = page === "dark" || (page !== "light" && DARK_THEME.test(String(theme)));

  const scales: Chart["scales"] = {
    main: scaleRecipe(
      type,
      rows.map((row) => row.value),
    ),
    measure: scaleRecipe("linear", [0, ...rows.map((row) => row.measure)]),
  };
  for (const name in presetsFor)
    if (name in props) props[name] = { ...presets }[props[name] as keyof typeof presets];
  const axes: Args[] = [
    { scale: "main", title: dataset.titles[column], ...props },
    { scale: "measure", orient: horizontal ? "left" : "bottom", title: dataset.titles.measure },
  ];
  if (props.alignTo) {
    scales.reference = scaleRecipe("linear", [0, 1]);
    axes.push({ scale: "reference", orient: OPPOSITE[props.orient as string], format: "%" });
  }

  // Vega's grey grid glares on a dark page.
  const pageTheme = dark ? { axis: { gridColor: "#4a4a4a" } } : undefined;
  const frame = whatIsSet({
    width,
    height,
    padding,
    margin,
    locale,
    timeZone,
    signals,
    theme: themes[theme as string] ?? pageTheme,
  });
  return {
    credit: dataset.credit,
    rows,
    horizontal,
    scales,
    axes,
    frame,
    page: dark ? DARK : LIGHT,
  };
}
