import type { SavedAxis } from "../../axis/props/axisProps.js";
import type { AxisScale } from "../../base/scales/types.js";
import type { DomainWidening, FrameOptions, Margin } from "../../frame/options.js";
import type { AxisProps, FrameOnlyProp } from "../props.js";

/**
 * What a frame takes in place of a scale. The Chart.js add-on fills this in with `config`, the type
 * of `{ type: "time", … }` and its like, and `scale`, the type of what a given `Config` becomes.
 */
export interface ScaleClasses<Config = unknown> {}

/** The `scales` of a frame, by name. */
export type FrameScales = Readonly<Record<string, AxisScale | ScaleClasses["config"]>>;

/** The frame's scales as the marks get them: a config has become a scale. */
export type PlotScales<Scales> = {
  [Name in keyof Scales]: Scales[Name] extends AxisScale
    ? Scales[Name]
    : ScaleClasses<Scales[Name]>["scale"];
};

/** One axis of a frame: the props of `Axis`, with the scale given by name. */
export type FrameAxis<Scales extends FrameScales = FrameScales> = {
  [Name in keyof Scales & string]: Omit<
    AxisProps<PlotScales<Scales>[Name] extends AxisScale ? PlotScales<Scales>[Name] : string>,
    "scale" | "scales" | "width" | "height" | "children" | FrameOnlyProp
  > &
    DomainWidening & { scale: Name };
}[keyof Scales & string];

export interface AxisFrameOptions<
  Scales extends FrameScales = FrameScales,
  Name extends string = never,
> extends Omit<FrameOptions<Scales>, "width" | "height"> {
  /**
   * The outer width, margins included. "100%" follows the container.
   * @remarks CSS wins over it, but with two fixed sizes only if the frame has a `style` or
   * `className`. With your own `viewBox`, CSS scales the drawing.
   * @default "100%"
   */
  width?: number | "100%";
  /**
   * The outer height, margins included. "100%" follows the container.
   * @remarks CSS wins over it, but with two fixed sizes only if the frame has a `style` or
   * `className`. With your own `viewBox`, CSS scales the drawing.
   * @default 300
   */
  height?: number | "100%";
  /**
   * The axes as data. Those on one side stack outward in this order.
   * @remarks `false` and `null` are skipped. With it, a child `Axis` gets no margin.
   * @default each `Axis` among the children
   */
  axes?: readonly (FrameAxis<NoInfer<Scales>> | SavedAxis<Name> | false | null | undefined)[];
}

/** What marks need to draw themselves, in plot coordinates. */
export interface Plot<Scales extends FrameScales = FrameScales> {
  /** Copies of the scales, with their ranges set. */
  scales: PlotScales<Scales>;
  width: number;
  height: number;
  margin: Margin;
  /** True while the size is a guess: on a server, and until the frame has measured its container. */
  estimated?: boolean;
}
