import { toFinite } from "../../base/numbers.js";
import { toArray, type Dictionary } from "../../base/objects.js";
import { wellFormed } from "../../base/text/lines.js";
import type { AxisDatum, EncodeBlock } from "../props/channels.js";
import { evaluate, needsEvaluation, type Scope } from "../props/evaluate.js";
import { applyStyle } from "../props/theme.js";
import { PARTS } from "../layout.js";
import type { AxisLine, AxisPart, MarkStyle, Tick } from "./mark.js";
import {
  isStyleChannel,
  PALE,
  PALE_OPACITY,
  toStyle,
  withClass,
  type Channels,
  type StyleProps,
  type Styling,
} from "./styling.js";

// Works out the channels of each mark, from the theme, the props and the `encode` block of its
// part. Lines are finished here, and texts in typesetter.ts.

const STATES = ["hover", "enter", "exit"] as const;

/**
 * Evaluates a set such as `encode.labels.update` into `channels`. A function that gives undefined
 * leaves its channel as it was.
 */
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
  /** The style of every mark. It is absent if a prop or an encoding may style each differently. */
  style: MarkStyle | undefined;
  /** Whether a prop or the block sets a channel, so that layout must leave it alone. */
  sets(channel: string): boolean;
  /**
   * All the channels of one mark. `built` holds those that layout computes: position, text and
   * anchor.
   */
  channels(datum: AxisDatum, built: Channels): Channels;
  /**
   * Gives a mark its `hover`, `enter` and `exit` states, each made by `make` from the channels of
   * that state. It is absent if the part has no `encode` block.
   */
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

/**
 * Makes the encoder of a part. As in Vega, each of these overrides those before it: the theme's
 * named styles, literal props, `enter`, what layout computes, props that vary by mark, and
 * `update`.
 */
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

  // Most marks have no encoding and share one style. To copy all the shared channels into each
  // would be most of their cost, so they get only those that are no style, such as `limit`.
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

export const tooltipOf = ({ tooltip }: Channels): string | undefined =>
  tooltip == null ? undefined : wellFormed(`${tooltip}`);

/** Makes a line from its channels. An end that is not given is level with the start. */
export function toLine(
  { key, datum }: Pick<Tick, "key" | "datum">,
  channels: Channels,
  style: MarkStyle,
): AxisLine {
  const x = toFinite(channels.x);
  const y = toFinite(channels.y);
  return {
    key,
    datum,
    x,
    y,
    x2: toFinite(channels.x2, x),
    y2: toFinite(channels.y2, y),
    style,
    tooltip: tooltipOf(channels),
  };
}

/** Makes the line of one tick. `built` says where it runs. */
export type LineMaker = (tick: Pick<Tick, "key" | "datum">, built: Channels) => AxisLine;

function lineMaker(styling: Styling, part: AxisPart, props: Channels): LineMaker {
  const prefix = part.replace(/s$/, "") as keyof StyleProps;
  const classed = withClass(styling, PARTS[part].name as string, prefix, props);
  const encoder = createEncoder(styling, part, classed);
  return (tick, built) => {
    const channels = encoder.channels(tick.datum, built);
    const line = toLine(tick, channels, encoder.style ?? toStyle(channels));
    return (
      encoder.withStates?.(line, tick.datum, channels, (state) =>
        toLine(tick, state, toStyle(state)),
      ) ?? line
    );
  };
}

const MINOR_GRID_OPACITY = 0.4;
/** The length of minor ticks, as a share of the others'. */
export const MINOR_TICK_SHARE = 0.6;

export const domainMaker = (styling: Styling): LineMaker =>
  lineMaker(styling, "domain", styling.props.domain);

export function tickMaker(styling: Styling, minor?: boolean): LineMaker {
  const props = styling.props.tick;
  if (!minor) return lineMaker(styling, "ticks", props);
  return lineMaker(styling, "minorTicks", { ...props, ...styling.props.minorTick });
}

export function gridMaker(styling: Styling, minor?: boolean): LineMaker {
  const props = styling.props.grid;
  if (!minor) return lineMaker(styling, "grid", props);
  // An opacity replaces a pale colour's own, so 0.4 would make the minor lines darker than the
  // major ones. It is scaled down to match.
  const isPale = (styling.props.minorGrid.stroke ?? props.stroke) === PALE;
  return lineMaker(styling, "minorGrid", {
    ...props,
    strokeOpacity: MINOR_GRID_OPACITY * (isPale ? PALE_OPACITY : 1),
    ...styling.props.minorGrid,
  });
}
