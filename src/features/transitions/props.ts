export {};

declare module "../../axis/props/axisProps.js" {
  interface AxisOptions<Value> {
    /**
     * The milliseconds over which to animate a change.
     * @remarks It eases out on a cubic curve. The axis jumps under `prefers-reduced-motion`, and
     * when its container is resized.
     * @default 0
     */
    transition?: number;
  }
}
