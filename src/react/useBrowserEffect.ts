"use client";
import { useEffect, useLayoutEffect } from "react";

/** An effect before paint. React 18 warns of useLayoutEffect on a server, where no effect runs anyway. */
export const useBrowserEffect = typeof document === "undefined" ? useEffect : useLayoutEffect;
