import { leadersFirst } from "./nice/order.js";
import { widenScales } from "./nice/widenScales.js";

export const nice = { name: "nice", order: leadersFirst, widen: widenScales } as const;
