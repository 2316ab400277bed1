import { csvParse } from "d3-dsv";
import earthquakes from "vega-datasets/data/earthquakes.json?raw";
import weather from "vega-datasets/data/seattle-weather.csv?raw";
import index from "vega-datasets/data/sp500-2000.csv?raw";
import { credits } from "../support/credits";

export type Column = "number" | "time" | "category";

/** Each data set has a column for every kind of scale, and a measure to plot against it. */
interface Dataset {
  credit: string;
  titles: Record<Column | "measure", string>;
  rows: { number: number; time: Date; category: string; measure: number }[];
}

interface Quake {
  properties: { mag: number; place: string; time: number };
  geometry: { coordinates: number[] };
}

export const datasets = {
  earthquakes: {
    credit: credits.earthquakes,
    titles: { number: "Depth (km)", time: "Time", category: "Place", measure: "Magnitude" },
    rows: (JSON.parse(earthquakes).features as Quake[])
      .sort((a, b) => b.properties.mag - a.properties.mag)
      .slice(0, 16)
      .map(({ properties: { mag, place, time }, geometry }) => ({
        number: geometry.coordinates[2],
        time: new Date(time),
        category: place,
        measure: mag,
      })),
  },
  "Seattle weather": {
    credit: credits.weather,
    titles: { number: "Daily low (°C)", time: "Date", category: "Day", measure: "Daily high (°C)" },
    rows: csvParse(weather, (row) => ({
      number: +row.temp_min,
      time: new Date(row.date),
      category: row.date,
      measure: +row.temp_max,
    })).filter(({ time }) => time.getUTCDate() === 15 && time.getUTCFullYear() >= 2014),
  },
  "S&P 500": {
    credit: credits.sp500,
    titles: { number: "Shares traded", time: "Date", category: "Year", measure: "Close" },
    rows: csvParse(index, (row) => ({
      number: +row.volume,
      time: new Date(row.date),
      category: row.date.slice(0, 4),
      measure: Math.round(+row.close),
    })).filter((row, i, rows) => row.category !== rows[i - 1]?.category),
  },
} satisfies Record<string, Dataset>;
