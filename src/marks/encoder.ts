import type { AxisDatum, EncodeBlock } from "../encode/channels.js";
import { evaluate, needsEvaluation } from "../encode/evaluate.js";
import type { Scope } from "../encode/scope.js";
import { applyStyle } from "../options/theme.js";
import { toArray, type Dictionary } from "../shared/objects.js";
import type { AxisPart, MarkStyle } from "./mark.js";
import { isStyleChannel, toStyle, type Channels } from "./style.js";
import type { Styling } from "./styling.js";

const STATES = ["hover", "enter", "exit"] as const;

/** Evaluates a set of channels onto `channels`. A function that gives undefined leaves its channel as it was. */
export function applyChannels(
  channels: Channels,
  set: object | undefined,
  scope: Scope,
  datum: AxisDatum,
): Channels {
  for (const name in set) {
    const value = evaluate((set as Dictionary)[name], scope, datum);
    if (value !== undefined) channels[name] = value;
  }
  return channels;
}

/** Turns a part's props and `encode` block into the channels of each of its marks. */
export interface Encoder {
  /** The channels that all marks share. */
  shared: Channels;
  /** Their style, if no mark can differ. */
  style: MarkStyle | undefined;
  /** Whether a prop or the block sets a channel, so that layout must leave it alone. */
  sets(channel: string): boolean;
  /** `built` holds what the axis itself computes: position, text and anchor. */
  channels(datum: AxisDatum, built: Channels): Channels;
  /** Adds the hover and transition states to a mark, each made by `make`. Absent if the part has none. */
  withStates?<Mark extends object>(
    mark: Mark,
    datum: AxisDatum,
    channels: Channels,
    make: (channels: Channels) => Mark,
  ): Mark;
}

/** Adds the literal props to `shared`, and gives those that have to be evaluated for each mark. */
function shareLiterals(shared: Channels, props: Channels): Channels | undefined {
  let varying: Channels | undefined;
  for (const name in props) {
    const value = props[name];
    if (typeof value === "function" || needsEvaluation(value)) (varying ??= {})[name] = value;
    else if (value != null) shared[name] = value;
  }
  return varying;
}

function evaluateInPlace(channels: Channels, scope: Scope): void {
  for (const name in channels) {
    if (needsEvaluation(channels[name])) channels[name] = evaluate(channels[name], scope);
  }
}

/** What is left of the channels once their style is taken out. */
function withoutStyle(channels: Channels): Channels | undefined {
  let rest: Channels | undefined;
  for (const name in channels) {
    if (!isStyleChannel(name) && channels[name] != null) (rest ??= {})[name] = channels[name];
  }
  return rest;
}

function stateMaker(
  { options, scope }: Styling,
  block: EncodeBlock<Dictionary>,
): Encoder["withStates"] {
  const states = STATES.filter(
    (state) => block[state] && (state === "hover" || options.transition),
  );
  return (mark, datum, channels, make) => {
    for (const state of states) {
      const start = state === "hover" ? { ...channels } : { ...channels, opacity: 0 };
      (mark as Dictionary)[state] = make(applyChannels(start, block[state], scope, datum));
    }
    return mark;
  };
}

/** The order is Vega's: styles, literal props, `enter`, what the axis computes, props that vary, `update`. */
export function createEncoder(
  styling: Styling,
  part: AxisPart,
  props: Channels,
  shared: Channels = {},
  defaultStyle?: string,
): Encoder {
  const {
    scope,
    options: { encode, theme },
  } = styling;
  const block = (encode as Dictionary | undefined)?.[part] as EncodeBlock<Dictionary> | undefined;
  const { enter, update, style = defaultStyle } = block ?? {};
  if (style) toArray(style).forEach((name) => applyStyle(shared, theme, name));
  const varying = shareLiterals(shared, props);
  const themeStyles = theme?.style;
  // A theme's styles may hold references too.
  if (themeStyles) evaluateInPlace(shared, scope);

  function encoded(datum: AxisDatum, built: Channels): Channels {
    const channels = Object.assign(applyChannels({ ...shared }, enter, scope, datum), built);
    if (enter) channels.opacity = 1;
    return applyChannels(applyChannels(channels, varying, scope, datum), update, scope, datum);
  }

  // Most marks have no encoding, and copying the shared channels would be most of their cost.
  const placement = withoutStyle(shared);
  const plain = (_: AxisDatum, built: Channels): Channels =>
    placement ? Object.assign(built, placement) : built;

  return {
    shared,
    style: varying || enter || update ? undefined : toStyle(shared),
    sets: (channel) =>
      props[channel] != null || enter?.[channel] !== undefined || update?.[channel] !== undefined,
    channels: varying || block || themeStyles ? encoded : plain,
    withStates: block && stateMaker(styling, block),
  };
}
