import type { TimeMultiFormat } from "../../base/formats/time.js";
import type { AxisLayoutProps, AxisTheme, Crossing } from "../props/axisProps.js";
import type { AxisEncode, EncodeBlock, LineValues, TextValues } from "../props/channels.js";
import type { ClassNames } from "../props/classNames.js";

// Every name that an axis reads, so that development can warn of the rest. Types are gone at run
// time, so the names are written out, and the compiler checks each list against its type.

/** Turns the type "a b c" into "a" | "b" | "c". */
type Words<Text, Found = never> = Text extends `${infer Word} ${infer Rest}`
  ? Words<Rest, Found | Word>
  : Found | Text;

export const words = <Text extends string>(text: Text): Words<Text>[] =>
  text.split(" ") as Words<Text>[];

/**
 * Each prefix with each suffix: "tick" and "grid" with "Color" give "tickColor" and "gridColor".
 */
const combine = <Prefix extends string, Suffix extends string>(
  prefixes: Prefix[],
  suffixes: Suffix[],
): `${Prefix}${Suffix}`[] =>
  prefixes.flatMap((prefix) => suffixes.map((suffix) => `${prefix}${suffix}` as const));

/**
 * Makes a set of all the keys of `Type`, and of the names in `Also`. With a key too many or too few
 * it does not compile, so a new prop cannot be forgotten here.
 */
export const keysOf =
  <Type, Also extends string = never>() =>
  <Name extends (keyof Type & string) | Also>(
    names: Name[] &
      ([keyof Type] extends [Name] ? unknown : { missing: Exclude<keyof Type, Name> }),
  ): ReadonlySet<string> =>
    new Set(names);

/** The props that an axis takes only inside a frame. */
type FrameProp = "alignTo" | "nice" | "alignZero" | "steady" | "inset";

export const PROPS = keysOf<AxisLayoutProps, FrameProp>()([
  ...words("scale orient width height theme scales signals alignTo nice alignZero steady inset"),
  ...words("tickCount tickMinStep tickStep values format formatType"),
  ...words("gridScale offset position translate"),
  ...words("zindex aria description encode fit locale timeZone groups crossAt convert transition"),
  ...words("measureText markers domain ticks grid minorTicks minorGrid labels title"),
  ...words("bandPosition tickBand tickExtra tickRound tickOffset tickSize minorTickSize"),
  ...words("labelBound labelFlush labelFlushOffset labelOverlap labelSeparation labelOffset"),
  ...words(
    "classNames labelSize labelOnGrid labelUnit titleAnchor titleX titleY minExtent maxExtent",
  ),
  ...combine(
    words("domain tick grid minorTick minorGrid"),
    words("Cap Color Dash DashOffset Opacity Width"),
  ),
  ...combine(words("label title"), [
    ...words("Align Angle Baseline Color Limit LineHeight Opacity Padding"),
    ...words("Font FontSize FontStyle FontWeight"),
  ]),
]);

/** What components and the frame add to the user's props. */
export const INTERNAL_PROPS = words(
  "className room stackOffset overTime factorRise frameTicks pinned neighbours markersAnswer drawing outside containerKey titleMarkup titleSetter titleClass gridClass crossings ticksIfNeeded",
);

/** What components read, and layout does not. */
export const COMPONENT_PROPS = words(
  "onItemClick onItemHover isItemPressed onMarkerClick onMarkerHover renderLabel className transform",
);

export const FIT_KEYS = keysOf<Extract<AxisLayoutProps["fit"], object>>()(
  words("wrap rotate shorten thin keepEnds centerPeriods maxThickness maxOverhang"),
);

export const CROSSING_KEYS = keysOf<Crossing>()(words("scale value labels"));

export const SIZE_KEYS = keysOf<NonNullable<AxisLayoutProps["labelSize"]>>()(words("width height"));

export const CLASS_KEYS = keysOf<ClassNames>()([
  ...words("labels title groups factor domain ticks grid markers tier ramp"),
  ...words("minor-ticks minor-grid end-labels minorTicks minorGrid endLabels"),
  ...words("pointer brush zoom selection"),
]);

export const MULTI_FORMAT_KEYS = keysOf<TimeMultiFormat>()(
  words("milliseconds seconds minutes hours date day week month quarter year"),
);

export const THEME_KEYS = keysOf<AxisTheme>()([
  ...words("axis style classNames locale timeZone lineBreak words"),
  ...combine(["axis"], words("X Y Top Bottom Left Right Band")),
]);

export const PARTS = keysOf<AxisEncode>()(
  words("axis domain ticks grid labels title minorTicks minorGrid groups"),
);

export const STATES = words("enter update hover exit");

export const BLOCK_KEYS = keysOf<EncodeBlock<unknown>>()([
  ...STATES,
  ...words("name interactive style"),
]);

const MARK_CHANNELS = [
  ...words("x y opacity stroke cursor tooltip"),
  ...combine(["stroke"], words("Opacity Width Cap Join Dash DashOffset")),
];

export const LINE_CHANNELS = keysOf<LineValues>()([...MARK_CHANNELS, ...words("x2 y2")]);

export const TEXT_CHANNELS = keysOf<TextValues>()([
  ...MARK_CHANNELS,
  ...words("text fill fillOpacity font fontSize fontStyle fontWeight align baseline angle"),
  ...words("dx dy radius theta limit ellipsis dir lineBreak lineHeight"),
]);

export const ROOT_CHANNELS = keysOf<NonNullable<NonNullable<AxisEncode["axis"]>["update"]>>()(
  words("opacity cursor"),
);

/**
 * The keys of a Vega or Vega-Lite config that do nothing here. They get no warning, because a whole
 * config is a valid theme.
 */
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
