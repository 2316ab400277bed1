import { createTypeface, type Typeface } from "../../base/text/measure.js";
import type { AxisDatum } from "../props/channels.js";
import { setText, type Draft } from "./draft.js";
import { createEncoder, type Encoder } from "./encoder.js";
import type { AxisText, MarkStyle } from "./mark.js";
import { toStyle, type Channels } from "./style.js";
import type { Styling } from "./styling.js";

const DEFAULT_FONT_SIZE = 11;
const ANCHORING = ["align", "baseline", "angle"];

export interface Typesetter extends Pick<Encoder, "sets"> {
  /** The font of a text that no encoding changes. */
  face: Typeface;
  /** Whether an encoding may set one text otherwise than the next. */
  varies: boolean;
  faceOf(style: MarkStyle): Typeface;
  draft(key: string, datum: AxisDatum, built: Channels): Draft;
  set(draft: Draft): AxisText;
}

export function createTypesetter(
  styling: Styling,
  part: "labels" | "groups" | "title",
  limit?: number,
): Typesetter {
  const { measure, painted, fontScope, lineBreak } = styling;
  const prefix = part === "title" ? part : "label";
  const props: Channels = { limit, ...styling.props[prefix] };
  // Tiers choose their own angle and anchor.
  if (part === "groups") props.angle = props.align = props.baseline = undefined;

  const defaults = {
    fill: "currentColor",
    font: "sans-serif",
    fontSize: DEFAULT_FONT_SIZE,
    lineBreak,
  };
  const encoder = createEncoder(styling, part, props, defaults, `guide-${prefix}`);

  const scope = `${fontScope} ${part}`;
  const faceOf = (style: MarkStyle): Typeface => createTypeface(style, scope, measure, painted);
  const face = faceOf(encoder.style ?? toStyle(encoder.shared));

  // A prop wins over the anchor and the angle that the axis computes.
  const overriding = ANCHORING.filter((name) => props[name] != null);

  const { withStates } = encoder;

  function restyle(key: string, datum: AxisDatum, channels: Channels): Draft {
    const style = toStyle(channels);
    return { key, datum, channels, style, face: faceOf(style) };
  }

  return {
    face,
    varies: !encoder.style,
    faceOf,
    sets: encoder.sets,
    draft(key, datum, built) {
      if (overriding.length) for (const name of overriding) built[name] = encoder.shared[name];
      const channels = encoder.channels(datum, built);
      return encoder.style
        ? { key, datum, channels, style: encoder.style, face }
        : restyle(key, datum, channels);
    },
    set: withStates
      ? (draft) =>
          withStates(setText(draft), draft.datum, draft.channels, (state) =>
            setText(restyle(draft.key, draft.datum, state)),
          )
      : setText,
  };
}
