import type { AxisDatum, EncodeBlock } from "../encode/channels.js";
import { evaluate, needsEvaluation } from "../encode/evaluate.js";
import type { AxisContext } from "../layout/context.js";
import { applyStyle } from "../options/theme.js";
import { cached } from "../shared/cache.js";
import { toArray, type Dictionary } from "../shared/objects.js";
import type { AxisPart, MarkStyle } from "./mark.js";

/** Vega's channels of one mark, by name. */
export type Channels = Dictionary;

const STATES = ["hover", "enter", "exit"] as const;

const ATTRIBUTES: Record<string, string | undefined> = {
  fill: "fill",
  fillOpacity: "fillOpacity",
  font: "fontFamily",
  fontSize: "fontSize",
  fontStyle: "fontStyle",
  fontWeight: "fontWeight",
  stroke: "stroke",
  strokeOpacity: "strokeOpacity",
  strokeWidth: "strokeWidth",
  strokeCap: "strokeLinecap",
  strokeJoin: "strokeLinejoin",
  strokeDash: "strokeDasharray",
  strokeDashOffset: "strokeDashoffset",
  opacity: "opacity",
  cursor: "cursor",
};

export function toStyle(channels: Channels): MarkStyle {
  const style: Record<string, string | number> = {};
  for (const channel in channels) {
    const attribute = ATTRIBUTES[channel];
    const value = channels[channel];
    if (typeof attribute !== "string") continue;
    if (value === null && (channel === "fill" || channel === "stroke")) style[attribute] = "none";
    else if (Array.isArray(value))
      style[attribute] = (value.every(Number.isFinite) && value.join()) || "none";
    else if (
      typeof value === "string" ||
      (Number.isFinite(value) && (value !== 1 || channel !== "opacity"))
    )
      style[attribute] = value as string;
  }
  return style;
}

/** Makes a function that gives the channels which an axis's props set. `suffixes` has, by channel, what follows a prop's prefix. */
export function propReader(
  suffixes: Record<string, string>,
): (axis: AxisContext, prefix: string) => Channels {
  const namesFor = cached(10, (prefix: string) =>
    Object.entries(suffixes).map(([channel, suffix]) => ({ channel, prop: prefix + suffix })),
  );
  return ({ options }, prefix) => {
    const props: Channels = {};
    namesFor(prefix).forEach(({ channel, prop }) => {
      const value = (options as Dictionary)[prop];
      if (value != null) props[channel] = value;
    });
    return props;
  };
}

/** Evaluates a set of channels onto `channels`. A function that gives undefined leaves its channel as it was. */
export function applyChannels(
  channels: Channels,
  set: object | undefined,
  axis: AxisContext,
  datum: AxisDatum,
): Channels {
  for (const name in set) {
    const value = evaluate((set as Dictionary)[name], axis.scope, datum);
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

/** The order is Vega's: styles, literal props, `enter`, what the axis computes, props that vary, `update`. */
export function createEncoder(
  axis: AxisContext,
  part: AxisPart,
  props: Channels,
  defaults: Channels = {},
  defaultStyle?: string,
): Encoder {
  const { encode, theme, transition } = axis.options;
  const block = encode?.[part] as EncodeBlock<Dictionary> | undefined;
  const shared = defaults;
  const styles = block?.style ?? defaultStyle;
  if (styles) toArray(styles).forEach((name) => applyStyle(shared, theme, name));

  let varying: Channels | undefined;
  for (const name in props) {
    const value = props[name];
    if (typeof value === "function" || needsEvaluation(value)) (varying ??= {})[name] = value;
    else if (value != null) shared[name] = value;
  }
  // A theme's styles may hold references too.
  for (const name in theme?.style && shared)
    if (needsEvaluation(shared[name])) shared[name] = evaluate(shared[name], axis.scope);
  const { enter, update } = block ?? {};
  const plain = !varying && !block && !theme?.style;
  // What is left of the shared channels once their style is taken out.
  let placement: Channels | undefined;
  for (const name in shared)
    if (!ATTRIBUTES[name] && shared[name] != null) (placement ??= {})[name] = shared[name];

  return {
    shared,
    style: varying || enter || update ? undefined : toStyle(shared),
    sets: (channel) =>
      props[channel] != null || enter?.[channel] !== undefined || update?.[channel] !== undefined,
    channels(datum, built) {
      // Most marks have no encoding, and copying the shared channels would be most of their cost.
      if (plain) return placement ? Object.assign(built, placement) : built;
      const channels = Object.assign(applyChannels({ ...shared }, enter, axis, datum), built);
      if (enter) channels.opacity = 1;
      return applyChannels(applyChannels(channels, varying, axis, datum), update, axis, datum);
    },
    withStates:
      block &&
      ((mark, datum, channels, make) => {
        for (const state of STATES) {
          if (!block[state] || (state !== "hover" && !transition)) continue;
          const start = state === "hover" ? { ...channels } : { ...channels, opacity: 0 };
          (mark as Dictionary)[state] = make(applyChannels(start, block[state], axis, datum));
        }
        return mark;
      }),
  };
}
