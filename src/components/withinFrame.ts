import type { Frame } from "../hooks/frameContext.js";
import type { ViewProps } from "../hooks/props.js";
import { mergeThemes } from "../options/theme.js";
import type { Parent } from "./nesting.js";

const UNLIMITED = { maxThickness: Infinity, maxOverhang: [Infinity, Infinity] } as const;

const namesFrameScale = ({ scale, scales }: ViewProps): boolean =>
  typeof scale === "string" && !scales?.[scale];

/** Inside a frame, props may name its scales. An axis on one of them also takes the plot's size and the frame's settings. */
export function withinFrame(frame: Frame | undefined, own: ViewProps): ViewProps {
  if (!frame) return own;
  const { plot, settings } = frame;
  const scales = { ...plot.scales, ...own.scales } as ViewProps["scales"];
  if (!namesFrameScale(own)) return { ...own, scales };
  return {
    ...settings,
    width: plot.width,
    height: plot.height,
    // A frame's axes are fitted, but it keeps no room for this one.
    room: { ...UNLIMITED, edge: UNLIMITED },
    containerKey: frame.axes[0]?.props.containerKey,
    ...own,
    scales,
    theme: mergeThemes(settings.theme, own.theme),
    signals: { ...settings.signals, ...own.signals },
  };
}

/** The frame's own axis on the scale that a part names. The part takes its props, and so its ticks. */
export function frameAxisFor(
  frame: Frame | undefined,
  own: ViewProps,
): Pick<Parent, "layout" | "environment"> | undefined {
  if (!frame || !namesFrameScale(own)) return undefined;
  const onScale = frame.axes.filter(({ name }) => name === own.scale);
  const axis = onScale.find(({ layout }) => layout.orient === own.orient) ?? onScale[0];
  if (!axis) return undefined;
  const layout =
    own.tickCount == null
      ? axis.props
      : { ...axis.props, values: undefined, frameTicks: undefined };
  return { layout, environment: frame.environment };
}
