import type { AriaAttributes, DOMAttributes, ReactElement, ReactNode, SVGAttributes } from "react";
import type { InternalProps } from "../axis/features.js";
import type { AxisPart } from "../axis/marks/mark.js";
import type { AxisLayoutProps } from "../axis/props/axisProps.js";
import type { AxisDatum } from "../axis/props/channels.js";
import { cached } from "../base/cache.js";
import { AxisError } from "../base/errors.js";
import type { Dictionary } from "../base/objects.js";
import type { AxisScale, ScaleValue } from "../base/scales/types.js";
import type { DomainWidening } from "../frame/options.js";

declare const process: { env: { NODE_ENV?: string } };

// The props of the `Axis` component, and how they are sorted into those for layout, those for
// interaction, and the attributes of the root element. Features merge their handlers into these
// types.

/** What was clicked or hovered. The domain line, the title and the whole axis have no value. */
export interface AxisItem<Value = unknown> extends AxisDatum<Value> {
  part: AxisPart | "axis";
  /** The `name` of the part's `encode` block. */
  name: string | undefined;
}

/** The props that act on an axis's items, and that cause no new layout when they change. */
export interface InteractionProps<Value = unknown> {
  /** Draws a label at the origin, which is its anchor. `text` is the usual element, to wrap or to leave out. @default the text */
  renderLabel?: (item: AxisItem<Value>, text: ReactElement) => ReactNode;
}

/** The names of the handlers that the `markers` feature adds to an axis. */
export type MarkerHandler = keyof AxisProps & `onMarker${string}`;

/**
 * The handlers of markers. The markers come with them, so that a handler is given this render's
 * object even if the layout was kept from an earlier one.
 */
export type MarkerInteraction = Pick<AxisProps, "markers" | MarkerHandler>;

const ROOT_ATTRIBUTES = [
  "className",
  "style",
  "transform",
  "id",
  "role",
  "tabIndex",
  "lang",
  "color",
  "opacity",
  "visibility",
  "cursor",
  "pointerEvents",
  "clipPath",
  "mask",
  "filter",
  "shapeRendering",
] as const;
type RootAttribute = (typeof ROOT_ATTRIBUTES)[number];

/** The attributes and handlers that go to the root `<g>`. */
export interface RootProps
  extends
    Pick<SVGAttributes<SVGGElement>, RootAttribute>,
    AriaAttributes,
    Omit<DOMAttributes<SVGGElement>, "children" | "dangerouslySetInnerHTML"> {}

/** The props that mean something only on an axis of a frame. */
export type FrameOnlyProp = keyof DomainWidening;

export interface AxisProps<Scale extends AxisScale | string = AxisScale | string>
  extends
    AxisLayoutProps<Scale>,
    InteractionProps<ScaleValue<Scale>>,
    Omit<DomainWidening, "alignTo">,
    RootProps {
  /**
   * In a frame, the scale, or its name, whose ticks and zero this axis shares pixels with.
   * @remarks Its own domain is widened to suit. The other scale widens to line up the zeros only if
   * its axis has `nice`. A log scale puts its powers on the other's ticks.
   * @default none
   */
  alignTo?: string | AxisScale;
  /** A nested `Grid` or `AxisTitle`, which takes this axis's props, or any SVG in the axis's coordinates. @default none */
  children?: ReactNode;
}

/** What an axis is laid out and animated from. */
export interface ViewProps extends InternalProps {
  /** Changes when the frame's container is resized. Such a change is not animated. */
  containerKey?: string;
  /** Tells the development checks that markers have a handler, so they may have extra keys. */
  markersAnswer?: boolean;
}

export interface SplitProps {
  layout: ViewProps;
  interaction: InteractionProps & MarkerInteraction;
  root: RootProps;
}

const HANDLER_OR_PREFIXED_ATTRIBUTE = /^(on[A-Z]|data-|aria-)/;
/** Props that components read themselves. In React 19, `ref` is among an element's props. */
const NOT_SORTED = ["children", "ref", "placeInFrame"];
const REMEMBERED_NAMES = 500;

/** Which group a prop belongs to. Every prop of every render is looked up, so answers are kept. */
const purposeOf = cached(REMEMBERED_NAMES, (name: string): keyof SplitProps => {
  if (/^(onItem|isItem|onMarker|renderLabel$)/.test(name)) return "interaction";
  const forRoot =
    ROOT_ATTRIBUTES.includes(name as RootAttribute) || HANDLER_OR_PREFIXED_ATTRIBUTE.test(name);
  return forRoot ? "root" : "layout";
});

/** In a Vega axis, `style` is a name or a list of names, where React has an object. */
const isVegaStyle = (name: string, value: unknown): boolean =>
  name === "style" && (typeof value !== "object" || Array.isArray(value));

/** Sorts props by what they affect, so that a new handler causes no new layout. */
export function splitProps(props: object): SplitProps {
  const split: Record<keyof SplitProps, Dictionary> = { layout: {}, interaction: {}, root: {} };
  for (const name in props) {
    const value = (props as Dictionary)[name];
    if (value === undefined || NOT_SORTED.includes(name)) continue;
    split[isVegaStyle(name, value) ? "layout" : purposeOf(name)][name] = value;
  }
  const { layout, interaction, root } = split;
  if (root.className) layout.className = root.className;
  const { renderLabel, onMarkerClick, onMarkerHover } = interaction;
  if (onMarkerClick || onMarkerHover) {
    interaction.markers = layout.markers;
    if (process.env.NODE_ENV !== "production") layout.markersAnswer = true;
  }
  if (renderLabel && typeof renderLabel !== "function")
    throw new AxisError("renderLabel", renderLabel, "Pass a function: (item, text) => <g>…</g>.");
  return split as unknown as SplitProps;
}
