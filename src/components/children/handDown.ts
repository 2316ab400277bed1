import { copyScale, setRange } from "../../frame/ranges.js";
import { SIDES_BY_NAME } from "../../frame/scales.js";
import type { Frame } from "../../hooks/frameContext.js";
import type { ViewProps } from "../../hooks/props.js";
import { UNLIMITED_ROOM } from "../../layout/fit/settings.js";
import { resolveOrient } from "../../layout/prepare.js";
import type { AxisLayout } from "../../layout/result.js";
import { mergeThemes } from "../../options/theme.js";
import { isScale } from "../../scales/read.js";
import { isHorizontal } from "../../shared/sides.js";
import { inherit, type Inherited } from "./parent.js";
import { isOnFrameScale } from "./scaleNames.js";

/** What is drawn on a scale that has no place in the plot. */
const NOTHING: AxisLayout = {
  orient: "left",
  x: 0,
  y: 0,
  domain: [],
  ticks: [],
  grid: [],
  minorTicks: [],
  minorGrid: [],
  labels: [],
  groups: [],
  title: [],
  thickness: 0,
  overhang: [0, 0],
  description: undefined,
  zindex: 0,
  root: { style: {} },
  interactive: {},
  transition: 0,
};

/** Inside a frame, props may name its scales. A part on one of them also takes the plot's size and the frame's settings. */
export function withinFrame({ plot, settings, containerKey }: Frame, own: ViewProps): Inherited {
  const scales = { ...plot.scales, ...own.scales } as ViewProps["scales"];
  if (!isOnFrameScale(own, plot.scales)) return { props: { ...own, scales } };
  const props = {
    ...settings,
    width: plot.width,
    height: plot.height,
    // A frame's axes are fitted, but it keeps no room for this one.
    room: UNLIMITED_ROOM,
    containerKey,
    ...own,
    scales,
    theme: mergeThemes(settings.theme, own.theme),
    signals: { ...settings.signals, ...own.signals },
  };
  return { props };
}

/** An axis that the frame has laid out. A size of its own moves it, and leaves the margins as they are. */
export function asLaidOut(frame: Frame, axis: Frame["axes"][number], own: ViewProps): Inherited {
  const { plot, environment } = frame;
  const { width = plot.width, height = plot.height } = own;
  return width === plot.width && height === plot.height
    ? { props: axis.props, layout: axis.layout, environment }
    : { props: { ...axis.props, width, height }, environment };
}

/** An axis that the frame has yet to hear of, as on a server. Its scale may have no range so far. */
export function asUnheardOf(frame: Frame, own: ViewProps): Inherited {
  const { plot, environment } = frame;
  const { props } = withinFrame(frame, own);
  const name = own.scale as string;
  const given: unknown = plot.scales[name];
  if (!isScale(given)) return { props, layout: NOTHING };
  if (!isScale(frame.input.scales[name])) return { props };
  const horizontal = isHorizontal(resolveOrient(props, environment));
  const scale = copyScale(given, name);
  setRange(scale, given, horizontal, horizontal ? plot.width : plot.height);
  return { props: { ...props, scale } };
}

/** A grid that says how many lines it has takes none of the axis's. */
const NO_TICKS = {
  variant: undefined,
  values: undefined,
  tickStep: undefined,
  frameTicks: undefined,
};

/** A grid or a title beside the frame's axes. It takes the props, and so the ticks, of the axis on its scale. */
export function asBesideAxis(frame: Frame, own: ViewProps): Inherited {
  const onScale = frame.axes.filter(({ name }) => name === own.scale);
  const plain = onScale.filter(({ props }) => !props.variant);
  // A special kind of axis stands in only if it has ticks, as a calendar header does.
  const axis =
    plain.find(({ layout }) => layout.orient === own.orient) ??
    plain[0] ??
    onScale.find(({ layout }) => layout.ticks.length);
  if (axis) {
    const ticks = (own.tickCount ?? own.tickStep) != null && NO_TICKS;
    return { props: inherit({ ...axis.props, ...ticks }, own), environment: frame.environment };
  }
  // The axis may be hidden for now, or have yet to report itself.
  const name = own.scale as string;
  const orient = own.orient ?? SIDES_BY_NAME.get(name);
  const { props } = withinFrame(frame, { ...own, orient });
  return orient && isScale(frame.plot.scales[name]) ? { props } : { props, layout: NOTHING };
}
