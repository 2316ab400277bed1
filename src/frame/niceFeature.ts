import { widenScales } from "./nice/widenScales.js";

export const nice = { name: "nice", widen: widenScales } as const;
