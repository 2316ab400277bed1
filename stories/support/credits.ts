/** Who published each data set, most of them as vega-datasets records it. */
export const credits = {
  cars: "StatLib Datasets Archive",
  co2: "Scripps CO₂ Program (CC BY 4.0)",
  disasters: "EM-DAT, CRED / UCLouvain, processed by Our World in Data",
  earthquakes: "U.S. Geological Survey",
  electricity: "U.S. Energy Information Administration",
  employment: "U.S. Bureau of Labor Statistics",
  flights: "U.S. Bureau of Transportation Statistics",
  gapminder: "Gapminder Foundation (CC BY 4.0)",
  node: "Node.js Release Working Group",
  penguins: "Palmer Station Antarctica LTER (CC0)",
  population: "U.S. Census Bureau",
  sp500: "Yahoo Finance",
  temperature: "NASA Goddard Institute for Space Studies",
  weather: "NOAA National Climatic Data Center",
};
