import type { AxisEncode, EncodeBlock, LineValues, TextValues } from "../encode/channels.js";
import type { TimeMultiFormat } from "../format/time.js";
import type { AxisLayoutProps, AxisTheme, Crossing } from "../options/axisProps.js";
import type { FitOptions } from "../options/fit.js";
import type { AxisMarker } from "../options/markers.js";

/** The words of a text, as a type. */
type Words<Text, Found = never> = Text extends `${infer Word} ${infer Rest}`
  ? Words<Rest, Found | Word>
  : Found | Text;

export const words = <Text extends string>(text: Text): Words<Text>[] =>
  text.split(" ") as Words<Text>[];

/** Each prefix with each suffix. */
const combine = <Prefix extends string, Suffix extends string>(
  prefixes: Prefix[],
  suffixes: Suffix[],
): `${Prefix}${Suffix}`[] =>
  prefixes.flatMap((prefix) => suffixes.map((suffix) => `${prefix}${suffix}` as const));

/** Makes a set of all the keys of a type. A key too many or too few does not compile. */
const keysOf =
  <Type, Also extends string = never>() =>
  <Name extends (keyof Type & string) | Also>(
    names: Name[] &
      ([keyof Type] extends [Name] ? unknown : { missing: Exclude<keyof Type, Name> }),
  ): ReadonlySet<string> =>
    new Set(names);

/** What a frame's axis takes and a lone one does not. */
type FrameProp = "alignTo" | "nice" | "alignZero" | "steady";

export const PROPS = keysOf<AxisLayoutProps, FrameProp>()([
  ...words("scale orient width height theme scales signals alignTo nice alignZero steady"),
  ...words("tickCount tickMinStep tickStep values format formatType"),
  ...words("gridScale offset position translate"),
  ...words("zindex aria description encode fit locale timeZone groups crossAt convert transition"),
  ...words("measureText markers domain ticks grid minorTicks minorGrid labels title"),
  ...words("bandPosition tickBand tickExtra tickRound tickOffset tickSize minorTickSize"),
  ...words("labelBound labelFlush labelFlushOffset labelOverlap labelSeparation labelOffset"),
  ...words("labelOnGrid labelUnit titleAnchor titleX titleY minExtent maxExtent"),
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
  "className room stackOffset overTime factorRise frameTicks neighbours markersAnswer variant containerKey titleMarkup titleSetter",
);

/** What components read, and layout does not. */
export const COMPONENT_PROPS = words(
  "onItemClick onItemHover isItemPressed onMarkerClick onMarkerHover renderLabel className transform",
);

export const FIT_KEYS = keysOf<FitOptions>()(
  words("wrap rotate shorten thin keepEnds centerPeriods maxThickness maxOverhang"),
);

export const CROSSING_KEYS = keysOf<Crossing>()(words("scale value labels"));

export const MARKER_KEYS = keysOf<AxisMarker>()(words("value to label badge color dash extend"));

export const MULTI_FORMAT_KEYS = keysOf<TimeMultiFormat>()(
  words("milliseconds seconds minutes hours date day week month quarter year"),
);

export const THEME_KEYS = keysOf<AxisTheme>()([
  ...words("axis style locale timeZone lineBreak"),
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
