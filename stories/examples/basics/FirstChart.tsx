import { Axis, AxisFrame, AxisTitle, Grid } from "axiskit";
import { scaleBand, scaleLinear } from "d3-scale";

const sales = [
  { product: "Road bikes", total: 48_200 },
  { product: "Mountain bikes", total: 61_900 },
  { product: "Electric cargo bikes", total: 87_400 },
  { product: "Repairs and parts", total: 23_100 },
];

// The scales need no range: the frame gives them the room that the axes leave.
const x = scaleBand()
  .domain(sales.map(({ product }) => product))
  .padding(0.3);
const y = scaleLinear().domain([0, 87_400]);

export default function FirstChart() {
  return (
    <AxisFrame height={260} scales={{ x, y }}>
      <Axis scale={x} orient="bottom" />
      <Axis scale={y} orient="left" format="$,d" nice>
        <Grid />
        <AxisTitle>Sales</AxisTitle>
      </Axis>
      {({ scales: { x, y } }) =>
        sales.map(({ product, total }) => (
          <rect
            key={product}
            x={x(product)}
            y={y(total)}
            width={x.bandwidth()}
            height={y(0) - y(total)}
            fill="#3b82d6"
          />
        ))
      }
    </AxisFrame>
  );
}
