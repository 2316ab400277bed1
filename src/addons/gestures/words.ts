// The English of the pointer, the zoom and the brush.

/** What all three share. `{axis}` is their axis's title, and `{across}` that of the other axis. */
export const GESTURE_WORDS = {
  section: "gestures",
  english: {
    name: "{axis}, against {across}",
    nameOverTime: "{across} over time",
    nameUntitled: "{across}, {axis}",
  },
};

export const POINTER_WORDS = {
  section: "pointer",
  english: {
    start: "Use the arrow keys to read values",
  },
};

export const ZOOM_WORDS = {
  section: "zoom",
  english: {
    name: "{axis}, zoom",
    keys: "Plus and minus zoom, the arrows pan, and 0 resets",
    keysToSelect: "Plus and minus zoom, the arrows pan, Enter selects a range, and 0 resets",
    range: "{from} to {to}",
    selecting: "Selecting {from} to {to}",
    otherAxis: "{axis}: {range}",
    empty: "No values",
  },
};

export const BRUSH_WORDS = {
  section: "brush",
  english: {
    name: "{axis}, range",
    from: "From",
    to: "To",
    start: "Use the arrow keys to select a range",
  },
};
