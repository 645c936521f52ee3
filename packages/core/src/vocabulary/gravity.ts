export const GRAVITIES = [
  "NorthWest",
  "North",
  "NorthEast",
  "West",
  "Center",
  "East",
  "SouthWest",
  "South",
  "SouthEast",
  "Forget",
  "Static",
] as const;

export type Gravity = (typeof GRAVITIES)[number];
