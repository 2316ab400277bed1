/** What to use in place of another library's name. */
export type Advice = ReadonlyMap<string, string>;

/** Turns a table of advice, each with the names that it answers, inside out. */
const byName = (table: Record<string, string>): Advice =>
  new Map(
    Object.entries(table).flatMap(([advice, names]) =>
      names.split(" ").map((name) => [name, advice] as const),
    ),
  );

/** The axis props of visx, Recharts, d3-axis, Vega-Lite, Observable Plot and MUI. */
export const FOREIGN_PROPS = byName({
  "`tickCount`": "numTicks tickArguments tickNumber tickSpacing",
  "`values`": "tickValues",
  "`format`": "tickFormat tickFormatter valueFormatter labelFormat formatter unit",
  "`format`, or `encode.labels.update.text` with a `signal`": "labelExpr",
  "`title`": "label name",
  "`titleColor`, `titleFontSize` and the like, or `encode.title`": "labelProps labelClassName",
  "`labelColor`, `labelFontSize` and the like, or `encode.labels`": "tickLabelProps tickLabelStyle",
  "`renderLabel`": "tickComponent ticksComponent",
  "`labels={false}`, `labelColor` and the like, or `renderLabel`": "tick",
  "`labelAngle`": "angle tickRotate",
  "`labelAlign`": "textAnchor",
  "`labelFontSize`": "fontSize",
  "`labelFont`": "fontFamily",
  "`labelColor`": "fill",
  "`labelPadding`": "tickPadding tickMargin",
  "`labelOffset` or `labelPadding`": "dx dy",
  "`labelSeparation`": "minTickGap",
  "`fit`, `labelOverlap` or `tickCount`": "interval",
  "`orient`": "orientation",
  "`tickSize`": "tickLength tickSizeInner mirror",
  "`tickSize`: the domain line has no outer ticks": "tickSizeOuter",
  "`tickColor`": "tickStroke",
  "`tickColor`, `tickWidth` and the like, or `encode.ticks`": "tickLineProps tickClassName",
  "`ticks={false}`": "hideTicks tickLine disableTicks",
  "`domain={false}`": "hideAxisLine axisLine disableLine",
  "`domainColor`, `tickColor` or `gridColor`": "stroke",
  "`domainWidth`, `tickWidth` or `gridWidth`": "strokeWidth",
  "`domainDash` or `gridDash`": "strokeDasharray",
  "`className`": "axisClassName axisLineClassName",
  "`width` and `height`, which place the axis, or `transform`": "top left",
  "`values`, or a `format` that gives no text for zero": "hideZero",
  "`tickMinStep={1}`": "allowDecimals",
  "`scale`, which is a d3 scale with its own domain and range":
    "dataKey type scaleType min max range reversed rangePadding padding allowDataOverflow",
  "`ref`": "innerRef",
  "a condition in JSX that leaves the axis out": "hide disable",
});

/** The names that SVG and CSS have for a channel. */
export const FOREIGN_CHANNELS = byName({
  "`fill` for text and `stroke` for lines": "color fill",
  "`font`": "fontFamily",
  "`align`": "textAnchor textAlign",
  "`baseline`": "dominantBaseline verticalAnchor",
  "`angle`": "rotate",
  "`strokeDash`": "strokeDasharray",
  "`strokeCap`": "strokeLinecap",
  "`strokeJoin`": "strokeLinejoin",
  "`renderLabel` to draw a link": "href",
  CSS: "blend",
});

/** The keys of a Vega or Vega-Lite config that do nothing here. A whole config is a valid theme. */
export const CONFIG_KEYS: ReadonlySet<string> = new Set(
  [
    "$schema aria autosize background description events font group height padding width",
    "params signals legend projection range scale selection title view concat facet",
    "mark arc area bar boxplot circle errorband errorbar geoshape image line path point",
    "rect rule shape square symbol text tick trail",
    "header headerColumn headerFacet headerRow countTitle fieldTitle customFormatTypes",
    "numberFormat numberFormatType normalizedNumberFormat normalizedNumberFormatType",
    "timeFormat timeFormatType tooltipFormat",
    "axisDiscrete axisPoint axisQuantitative axisTemporal",
    "axisXBand axisXDiscrete axisXPoint axisXQuantitative axisXTemporal",
    "axisYBand axisYDiscrete axisYPoint axisYQuantitative axisYTemporal",
  ].flatMap((names) => names.split(" ")),
);

/** What Vega-Lite leaves in the axis sections of a config that it has compiled. */
export const CONFIG_AXIS_KEYS = ["labelExpr", "disable", "style"];
