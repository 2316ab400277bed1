export {};

declare module "../../axis/props/axisProps.js" {
  interface AxisOptions<Value> {
    /** The milliseconds over which to animate a change. @default 0 */
    transition?: number;
  }
}
