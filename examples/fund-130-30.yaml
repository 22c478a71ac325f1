# yaml-language-server: $schema=../configs/schema.json
# A 130/30 fund with limits on sectors and on turnover, on eight made-up stocks.
data:
  assets: data/prices.csv
  factors: { pca: 2 }
  labels: data/sectors.csv
estimation: { window: 120 }
costs: { bps: 10, borrowBpsPerYear: 50 }
strategies:
  - name: 130/30
    model: joint
    riskAversion: 5
    radiusScale: 0.1
    constraints:
      minWeight: -0.15 # allows the short sales
      maxWeight: 0.4
      maxGross: 1.6 # 130% long and 30% short
      maxTurnover: 0.3 # buys plus sells, each month
      groups: [{ by: sector, min: 0, max: 0.6 }]
  - { name: Equal weight, model: equal-weight }
