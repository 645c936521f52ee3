// One row of samples, as liblzma (with its delta filter, as libtiff asks) and libzstd compress it.

export const ROW = Array.from({ length: 1500 }, (_, at) =>
  at % 97 > 20 ? (((at * at) >> 9) % 23) * (1 + Math.floor(at / 700)) : at % 5,
);

export const XZ = Buffer.from(
  `
  /Td6WFoAAAD/EtlBAgEDAQAhARZ5IMTu4AXbAXxdAAAAkMdvxIJAK8Eso5dgLu5Y9u37vm/EM4yKHTWb8Sd2I/VDhyrSc+tXKr5SzbSc0qxMoAV2
  gjWHjblJ3iMgzB3bbHa+n6v8CXz0xWnY1Gcx9gdl9UGOJEWfAx69c3547AJiTdylmmdFIy8LFMKVJ1Qtk2YPi/VhuArfrvVU/fqEr+UUs/JjwgCL
  +yjDLvGyi4DDCfQR6qXfY9TveqXYowd7esG/FDXrTeUHNEgGvXD1lXGBxrmaB/JClcsuCywUHx1dcl1kxyHLdngfXJEnk0DhP2XbH+bx8MXKsikf
  poXDXPnBJB9kKAsT8qyD5VY0WiZLOkvhHVHmnKXvg7L/r2fpBmK6olOFCua5chlgXxsR/Fiodt1/5ZfiuROa3JPZAGGtJXqO/h7StZoP6HWSKVV4
  qkWXQ8Bcp4pXxM9ET+Ztdzk1HMCjSMsJILMDq3TMTSnY0xQQh0HBVpI8qjNsYLJ3iHngXAfF28xsF+3keNiivFxP+xp23w0tsM7MAAABkAPcCwAA
  jlFE+agACvwCAAAAAABZWg==`,
  "base64",
);

export const ZSTD = Buffer.from(
  `
  KLUv/QBoVQ8AYgsjErDwDXzEj/jgG+EOYBkThOXoFNm+L8Me6/u+TEqiRmVicldjO+y5nu3kaVKOG7UQnNXo/7j1Z98fq6jJdXI0xjV65PikCxgL
  yCg/o09Qk++MAbUbjauEVeQwMiJHnYGldnqlwlOMvJWD8FM+V5QEYwS59x7H/1tra62U0jmnYRgFIYcowBcA7vAFgAeA6KjhZklS2mMMMIiIWe1B
  UcakRlFBCooDPgnZAs81ejCyJ+mDgX4ckXfbDu+QkGH0NNoyWcgNgs/imEQNi/1RBjQC6GGRMMjdK14eRWCtKSf+uwLWOmMhgIT2oZfjzWKkaEIj
  J0FxAjyVvAdRLHoRvZ4NctDTdhcN4egCXIQvBOs8MtLoUNbAGf1iO4AcV5tWhK/bIsOe3qauASAWUx5X9MgW0tAsMRQJFc8b92FMF/wFjPBLQtEr
  QgfsmmBNAaIHSE5ZSYWc3r36pulR5mY8uncPbKSkVmwIuhb8GXonKj9kGvwKKU2zrZOmkmuOT54K0MNyurAaO3gIsE/fLcVI/3BJpEOskzkcGaM0
  rvpcrBfFi0n2sLYv9NrkhwCWxxO3s7hFrhluRjsVx56k0dzQgEXF5mg4szY9cy8tsda2zuXc/b4MAEHUZPHVrcuDNw9v3vMaHvCKOWFSaQ==`,
  "base64",
);
