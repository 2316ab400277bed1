import { useAnimatedLayout } from "../hooks/useAnimatedLayout.js";

export const transitions = { name: "transitions", useLayout: useAnimatedLayout } as const;
