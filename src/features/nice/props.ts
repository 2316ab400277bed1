export {};

declare module "../../frame/options.js" {
  interface DomainWidening {
    /**
     * The name of the scale whose ticks and zero this axis shares pixels with. Its own domain is
     * widened to suit. @default none
     */
    alignTo?: string;
    /** With `alignTo`, whether the zeros share a pixel as well as the ticks. @default true */
    alignZero?: boolean;
    /**
     * In a frame, widen the domain to the ticks that are drawn. The marks get the widened scale.
     * @remarks Dates take calendar steps, and log scales 1-2-5, 1-3 or powers. It respects `format`
     * and the tick props, and never widens across a break that has a gap.
     * @default false
     */
    nice?: boolean;
    /**
     * With `nice`: while only the data change, the domain grows at once, and shrinks when they take
     * less than half of it.
     * @remarks It starts afresh with no data, or when the frame's size or a prop of its axis
     * changes.
     * @default false
     */
    steady?: boolean;
  }
}
