kilns:
  2021: {fuel: wood}
  2019: {fuel: gas}
