export const SIZE = { width: 400, height: 260 };

const feature = { type: "Feature", geometry: { type: "Point", coordinates: [0, 0] } };
export const places = () => ({
  labels: ["a", "b", "c"],
  datasets: [
    {
      outline: { type: "Sphere" },
      data: [3, 47, 98].map((value) => ({ feature, longitude: 0, latitude: 0, value })),
    },
  ],
});

/** The legends of chartjs-chart-geo. On the right, a legend's place depends on the width of its labels, unless it is given less. */
export const legends = [
  { type: "color", legend: { width: 30 } },
  { type: "color", quantize: 5, legend: { align: "left", position: "top-left" } },
  { type: "color", legend: { align: "bottom", position: "top", length: 200 } },
  { type: "color", reverse: true, legend: { align: "top", position: "bottom", length: 0.5 } },
  { type: "colorLogarithmic", legend: { align: "left", length: 150 } },
  { type: "size", legend: { position: "top" } },
];
