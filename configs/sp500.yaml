# yaml-language-server: $schema=./schema.json
# Ways to hold the S&P 500's members from 2005 to 2012. docs/config.md lists every key, and docs/study.md the findings.
title: Robust portfolios of S&P 500 stocks

data:
  # Paths are relative to this file. In a copy, change the first two, and change or drop the other keys.
  assets: ../data/sp500-prices.csv.gz # a file, a folder or a list; for returns write {path: returns.csv, values: returns}
  factors: ../data/sp500-factors.csv.gz # or {pca: 5}, if you have none
  benchmark: { path: ../data/sp500-factors.csv.gz, columns: [SPY] }
  membership: ../data/sp500-members.csv # a stock is bought only while it is in the index
  labels: ../data/sp500-sectors.csv # for limits by sector; these cover survivors only, so read data/README.md first
  caveat: >-
    Stocks are held only while in the index, but some survivorship bias is left: 8% of the members have no prices (22%
    in 2005), mostly those that left before 2008, and also failures such as Bear Stearns.
  # riskFree: 0.02 # a year, or a file of rates

estimation:
  window: 250 # rows of returns behind each estimate
  centerFactors: false # false: the mean is the regression's intercept, as in the paper; true: the sample mean

rebalance:
  start: 2004-12-31 # the first purchase, once the members are known; without it, as soon as a window is full
  every: monthly # a number of rows, or weekly, monthly, quarterly or yearly
  lag: 0 # rows between the window's end and the trade

costs:
  bps: 10 # of the value traded

strategies:
  - name: Joint
    model: joint # one ellipsoid around all means and loadings
    riskAversion: 5 # θ in mean − θ·variance
    confidence: 0.95 # ω: the chance that the set holds the true parameters
    # tradePenaltyBps: 1
    # constraints:
    #   maxWeight: 0.05
    #   groups: [{name: banks, assets: [JPM, BAC, C, WFC], max: 0.1}]
  - name: Separable
    model: separable # a set for each asset on its own
    riskAversion: 5
    confidence: 0.95
  - name: Nominal
    model: nominal # takes the estimates at face value
    riskAversion: 5
  - name: Equal weight
    model: equal-weight

  # The usual rivals
  - { name: Minimum variance, model: nominal, objective: min-variance, covariance: ledoit-wolf }
  - { name: Risk parity, model: risk-parity }
  - { name: Hierarchical risk parity, model: hierarchical-risk-parity }
  - { name: Mean ellipsoid, model: mean-ellipsoid, riskAversion: 5 }

  - name: Scaled joint
    model: joint
    riskAversion: 5
    radiusScale: [1, 0.5, 0.25, 0.1, 0] # a list makes a grid: here from the whole set down to none
    select: { by: sharpe, lookback: 500 } # adds a strategy that follows the best member so far

seed: 1
