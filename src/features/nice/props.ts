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
     * Widen the domain to the ticks that are drawn. The marks get the widened scale. @default false
     */
    nice?: boolean;
    /**
     * With `nice`: while only the data change, the domain grows at once, and shrinks when they take
     * less than half of it. @default false
     */
    steady?: boolean;
  }
}
