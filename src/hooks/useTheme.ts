"use client";
import { createContext, useContext } from "react";
import type { AxisTheme } from "../options/axisProps.js";
import { mergeThemes } from "../options/theme.js";

export const ThemeContext = createContext<AxisTheme | undefined>(undefined);

/** `theme` on top of the provider's. */
export const useTheme = (theme: AxisTheme | undefined): AxisTheme | undefined =>
  mergeThemes(useContext(ThemeContext), theme);
