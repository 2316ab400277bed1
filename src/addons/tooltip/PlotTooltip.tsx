"use client";
import {
  forwardRef,
  useRef,
  useSyncExternalStore,
  type CSSProperties,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
} from "react";
import { warnOnce } from "../../base/errors.js";
import { useBrowserEffect } from "../../react/useBrowserEffect.js";
import { keepBeside, SCREEN_PADDING, type Placing } from "./keepBeside.js";

declare const process: { env: { NODE_ENV?: string } };

// The tooltip is a popover inside a `<foreignObject>`. As a descendant of the chart, it inherits the
// chart's font, colour and variables, which a portal would lose. As a popover, it is painted in the
// browser's top layer, where nothing clips or covers it.

interface PlotTooltipProps extends HTMLAttributes<HTMLDivElement> {
  /** The point's pixels from the origin of the marks. With no number, nothing is drawn. @default required */
  x: number | null | undefined;
  /** The same, downward. @default required */
  y: number | null | undefined;
  /**
   * Any HTML.
   * @remarks Nothing is drawn on a server or in an export.
   * @default none
   */
  children?: ReactNode;
}

/**
 * Undoes the look that browsers give a popover. The user's classes go on an element inside it, so
 * that these styles do not outrank them.
 */
const BARE: CSSProperties = {
  position: "fixed",
  inset: "0 auto auto 0",
  width: "max-content",
  maxWidth: `calc(100% - ${2 * SCREEN_PADDING}px)`,
  margin: 0,
  padding: 0,
  border: 0,
  overflow: "visible",
  overflowWrap: "break-word",
  color: "inherit",
  background: "none",
  pointerEvents: "none",
};

/** The anchor has a size, because browsers draw nothing inside an empty `<foreignObject>`. */
const ANCHOR_SIZE = 2;

function Floating({ x, y, children }: { x: number; y: number; children: ReactNode }): ReactElement {
  const anchor = useRef<SVGForeignObjectElement>(null);
  const popover = useRef<HTMLDivElement>(null);
  const placing = useRef<Placing>(undefined);
  useBrowserEffect(() => {
    if (!anchor.current || !popover.current) return undefined;
    if (process.env.NODE_ENV !== "production" && !anchor.current.ownerSVGElement)
      warnOnce("`PlotTooltip` has no plot to point at. Put it inside the frame, among the marks.");
    placing.current = keepBeside(anchor.current, popover.current);
    return placing.current?.stop;
  }, []);
  // Any render may have moved the point, or changed the size of the content.
  useBrowserEffect(() => placing.current?.update());
  return (
    <foreignObject
      ref={anchor}
      data-part="tooltip"
      x={x - ANCHOR_SIZE / 2}
      y={y - ANCHOR_SIZE / 2}
      width={ANCHOR_SIZE}
      height={ANCHOR_SIZE}
      pointerEvents="none"
    >
      <div ref={popover} style={BARE}>
        {children}
      </div>
    </foreignObject>
  );
}

const subscribeToNothing = () => (): void => {};

/** False on a server and while hydrating, so that no markup has a `style` for a CSP to refuse. */
const useIsLive = (): boolean =>
  useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );

const isPixel = (value: unknown): value is number => Number.isFinite(value);

/**
 * Puts HTML beside a point of the plot, and keeps it on the screen. It has no look of its own. Its
 * ref and its other props go to a `<div>` around the children.
 */
export const PlotTooltip = /* @__PURE__ */ forwardRef<HTMLDivElement, PlotTooltipProps>(
  function PlotTooltip({ x, y, ...props }, ref): ReactNode {
    if (!useIsLive() || !isPixel(x) || !isPixel(y)) return null;
    return (
      <Floating x={x} y={y}>
        <div role="tooltip" {...props} ref={ref} />
      </Floating>
    );
  },
);
