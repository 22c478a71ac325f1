# yaml-language-server: $schema=./schema.json
# The strategies of sp500.yaml on Kenneth French's 25 size and value portfolios, from 1965 to 2015. docs/study.md has the findings.
title: Robust portfolios of 25 size and value portfolios

data:
  assets: { path: ../data/french/size-value.csv, values: percent }
  factors: { path: ../data/french/factors.csv, values: percent, columns: [Mkt-RF, SMB, HML, MOM] }
  riskFree: { path: ../data/french/factors.csv, values: percent, columns: [RF] }
  benchmark: { path: ../data/french/market.csv, values: percent }
  caveat: >-
    These portfolios have no survivorship bias, but they are not funds that one could have bought: their own turnover
    costs nothing here, and 10 bps is far less than trading cost in the early decades.
  whenMissing: >-
    Kenneth French's series are not bundled. Build them with "pnpm data:french" in a checkout, or with
    "python3 node_modules/robustfolio/scripts/build_french.py" where the package is installed.

estimation: { window: 250 }
rebalance: { every: monthly }
costs: { bps: 10 }

strategies:
  - { name: Joint, model: joint, riskAversion: 5 }
  - { name: Separable, model: separable, riskAversion: 5 }
  - { name: Nominal, model: nominal, riskAversion: 5 }
  - { name: Equal weight, model: equal-weight }
  - { name: Minimum variance, model: nominal, objective: min-variance, covariance: ledoit-wolf }
  - { name: Risk parity, model: risk-parity }
  - { name: Hierarchical risk parity, model: hierarchical-risk-parity }
  - { name: Mean ellipsoid, model: mean-ellipsoid, riskAversion: 5 }

  # One grid, selected over about 3, 5 and 10 years
  - name: Scaled joint 750
    model: joint
    riskAversion: 5
    radiusScale: &scales [1, 0.5, 0.25, 0.1, 0]
    select: { by: sharpe, lookback: 750 }
  - name: Scaled joint 1250
    model: joint
    riskAversion: 5
    radiusScale: *scales
    select: { by: sharpe, lookback: 1250 }
  - name: Scaled joint 2500
    model: joint
    riskAversion: 5
    radiusScale: *scales
    select: { by: sharpe, lookback: 2500 }

seed: 1
