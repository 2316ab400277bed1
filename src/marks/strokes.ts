import { toFinite } from "../shared/numbers.js";
import { tooltipOf } from "./draft.js";
import { createEncoder } from "./encoder.js";
import type { AxisLine, AxisPart, MarkStyle } from "./mark.js";
import { PALE, PALE_OPACITY, toStyle, type Channels } from "./style.js";
import type { Styling } from "./styling.js";
import type { Tick } from "./tick.js";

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

export type LineMaker = (tick: Pick<Tick, "key" | "datum">, built: Channels) => AxisLine;

function lineMaker(styling: Styling, part: AxisPart, props: Channels): LineMaker {
  const encoder = createEncoder(styling, part, props);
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
  // An opacity replaces that of a pale colour, and would make these lines the darker.
  const isPale = (styling.props.minorGrid.stroke ?? props.stroke) === PALE;
  return lineMaker(styling, "minorGrid", {
    ...props,
    strokeOpacity: MINOR_GRID_OPACITY * (isPale ? PALE_OPACITY : 1),
    ...styling.props.minorGrid,
  });
}
