import type { ReactNode, SVGAttributes } from "react";
import type { AxisSummary } from "../../axis/props/axisProps.js";
import type { Setting } from "../../axis/props/channels.js";
import type { AxisScale } from "../../base/scales/types.js";
import type { Margin } from "../../frame/options.js";
import type { AxisFrameOptions } from "../../react/frame/props.js";
import type { AxisProps, FrameOnlyProp, MarkerHandler } from "../../react/props.js";
import type { DialOptions } from "./dial.js";
import type { PolarOrient, SpokeOptions } from "./setup.js";

export type PolarScales = Readonly<Record<string, AxisScale>>;

/** What a polar axis's spoken description is made from. */
type PolarSummary = Omit<AxisSummary, "orient"> & { orient: PolarOrient };

type Replaced = "scale" | "scales" | "orient" | "width" | "height" | "children" | "description";

type Common<Scale extends AxisScale | string> = Omit<
  AxisProps<Scale>,
  Replaced | "labelAngle" | FrameOnlyProp | MarkerHandler
> & {
  /** What screen readers say, or a function that words it. @default a sentence from the theme's `words` */
  description?: Setting<string> | ((summary: PolarSummary) => string);
};

interface AngleOptions<Scale extends AxisScale | string> {
  /** The axis runs round the rim. @default required */
  orient: "angle";
  /** The rotation of labels in degrees clockwise, or "radial" to run each along its spoke. @default 0 */
  labelAngle?: AxisProps<Scale>["labelAngle"] | "radial";
}

interface RadiusOptions<Scale extends AxisScale | string>
  extends SpokeOptions, Pick<AxisProps<Scale>, "labelAngle"> {
  /** The axis runs along a spoke. @default required */
  orient: "radius";
}

/** One axis of a polar frame: the props of `Axis`, with the scale given by name. */
export type PolarFrameAxis<Scales extends PolarScales = PolarScales> = {
  [Name in keyof Scales & string]: Common<Scales[Name]> & { scale: Name } & (
      AngleOptions<Scales[Name]> | RadiusOptions<Scales[Name]>
    );
}[keyof Scales & string];

export type PolarAxisProps<Scale extends AxisScale | string = AxisScale | string> = Common<Scale> &
  (AngleOptions<Scale> | RadiusOptions<Scale>) & {
    /** One of the frame's scales, or its name. @default required */
    scale: Scale;
    /** A `Grid` or an `AxisTitle`, whose props the axis takes. @default none */
    children?: ReactNode;
  };

/** What marks need to draw themselves. Their origin is the centre. */
export interface PolarPlot<Scales extends PolarScales = PolarScales> {
  /**
   * Copies of the scales. The angle scale gives radians clockwise from twelve o'clock, and a radius
   * scale pixels.
   */
  scales: Scales;
  /** The pixels from the centre to the rim. */
  radius: number;
  /** The pixels from the centre to where the radius scale starts. */
  innerRadius: number;
  /**
   * The `[x, y]` of an angle value and a radius value, in the middle of a band. With no radius
   * value it is on the rim.
   */
  point: (angle: unknown, radius?: unknown) => [x: number, y: number];
  /** True while the size is a guess: on a server, and until the frame has measured its container. */
  estimated?: boolean;
}

export interface PolarFrameProps<Scales extends PolarScales = PolarScales>
  extends
    DialOptions,
    Omit<AxisFrameOptions, "scales" | "axes" | "data" | "margin" | "rowHeight">,
    Omit<SVGAttributes<SVGSVGElement>, "width" | "height" | "children"> {
  /**
   * d3 scales by name.
   * @remarks The frame sets the ranges of copies. Those named a, angle, r or radius get ranges even
   * without an axis.
   * @default required
   */
  scales: Scales;
  /**
   * One angle axis, and any number of radius axes.
   * @remarks `false` and `null` are skipped.
   * @default each `PolarAxis` among the children
   */
  axes?: readonly (PolarFrameAxis<NoInfer<Scales>> | false | null | undefined)[];
  /** Fixes the distance from the edges to the plot, for all sides or for each, and so the radius. @default measured */
  margin?: number | Margin;
  /** Axes and marks, around the centre. A function among them is given the plot. @default none */
  children?: ReactNode | ((plot: PolarPlot<Scales>) => ReactNode);
}
