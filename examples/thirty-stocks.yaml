# yaml-language-server: $schema=../configs/schema.json
# Thirty of the S&P 500 for $100,000. "backtest" shows how it did, and "allocate" writes the orders in whole shares.
data:
  assets: ../data/sp500-prices.csv.gz
  factors: ../data/sp500-factors.csv.gz
  membership: ../data/sp500-members.csv
rebalance: { every: quarterly, start: 2008-12-31 }
estimation: { window: 250 }
capital: 100000
costs: { bps: 10 }
strategies:
  - name: Thirty stocks
    model: joint
    riskAversion: 5
    constraints: { maxAssets: 30, minPosition: 0.01, maxWeight: 0.06 }
  - { name: Equal weight, model: equal-weight }
