import type {
  AriaAttributes,
  DOMAttributes,
  FocusEvent,
  KeyboardEvent,
  MouseEvent,
  PointerEvent,
  ReactElement,
  ReactNode,
  SVGAttributes,
} from "react";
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

/** What was clicked or hovered. The domain line, the title and the whole axis have no value. */
export interface AxisItem<Value = unknown> extends AxisDatum<Value> {
  part: AxisPart | "axis";
  /** The `name` of the part's `encode` block. */
  name: string | undefined;
}

export interface InteractionProps<Value = unknown> {
  /** Called when an interactive item is clicked, or activated by Enter or Space. @default none */
  onItemClick?: (item: AxisItem<Value>, event: MouseEvent | KeyboardEvent) => void;
  /** Called when the pointer or the focus reaches an interactive item, and with null when it leaves. @default none */
  onItemHover?: (item: AxisItem<Value> | null, event: PointerEvent | FocusEvent) => void;
  /** Says whether a label that has `onItemClick` is switched on, as a filter's is. Screen readers get it as `aria-pressed`. @default none */
  isItemPressed?: (item: AxisItem<Value>) => boolean;
  /** Draws a label at the origin, which is its anchor. `text` is the usual element, to wrap or to leave out. @default the text */
  renderLabel?: (item: AxisItem<Value>, text: ReactElement) => ReactNode;
}

/** The names of the handlers that the `markers` feature adds to an axis. */
export type MarkerHandler = keyof AxisProps & `onMarker${string}`;

/** The handlers of markers, and if there are any, the markers of this render. */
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
  /** In a frame, the scale, or its name, whose ticks and zero this axis shares pixels with. Its own domain is widened to suit. @default none */
  alignTo?: string | AxisScale;
  /** A nested `Grid` or `AxisTitle`, which takes this axis's props, or any SVG in the axis's coordinates. @default none */
  children?: ReactNode;
}

/** What an axis is laid out and animated from. */
export interface ViewProps extends InternalProps {
  /** Stands for the room that the page gives a frame. A change in it is not animated. */
  containerKey?: string;
  /** Tells the checks for development that markers have a handler, and so may carry keys of the user's own. */
  markersAnswer?: boolean;
}

export interface SplitProps {
  layout: ViewProps;
  interaction: InteractionProps & MarkerInteraction;
  root: RootProps;
}

const HANDLER_OR_PREFIXED_ATTRIBUTE = /^(on[A-Z]|data-|aria-)/;
/** Components read these themselves. In React 19, an element has its `ref` among its props. */
const NOT_SORTED = ["children", "ref", "placeInFrame"];
const REMEMBERED_NAMES = 500;

/** Every prop of every render is looked up, so the answers are kept. */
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
