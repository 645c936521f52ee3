import { defineSetting, param } from "@pixelwright/core";

export const direction = defineSetting({
  name: "gradient:direction",
  summary: "The side or corner that has a gradient's second colour.",
  value: param
    .choice(["South", "North", "East", "West", "NorthWest", "NorthEast", "SouthWest", "SouthEast"])
    .default("South"),
});
